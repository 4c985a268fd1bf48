import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { useStation } from '../../../../app/shared/station'
import { lineName, placeName, sectionName, sectionsOnward } from '../../../../station/lines'
import type { Section } from '../../../../station/setup'
import { dayOf, timeSeenFrom } from '../../../../station/time'
import { Because } from '../../../../ui/Clause'
import { Dialog } from '../../../../ui/Dialog'
import { useNow } from '../../../../ui/use-now'
import { t } from '../../../../ui/words'
import { obstacleToDispatch } from '../../next-steps'

function AboutSection({ section: { id, system, lengthKm, crossings } }: { section: Section }): ReactNode {
  const { setup, sections, restrictions } = useStation().position
  const today = dayOf(useNow())
  const last = sections[id]?.lastMove
  const about = [
    t(`system.${system}`),
    lengthKm && t('board.length', { lengthKm }),
    ...crossings.map(({ name }) => name),
  ]
  return (
    <li className="pilot">
      <h3>
        {sectionName(setup, id)} <span className="quiet">{about.filter(Boolean).join(' · ')}</span>
      </h3>
      <p>
        {last
          ? t('board.lastPilot', {
              pilot: last.pilot,
              place: placeName(setup, last.to),
              time: timeSeenFrom(today, last.at),
            })
          : t('board.noPilotYet')}
      </p>
      {restrictions
        .filter(({ sectionId }) => sectionId === id)
        .map((restriction) => (
          <div key={restriction.id} className="notice-box board-row">
            <p>{t('caution.line', restriction.caution)}</p>
            <Link href={`/restriction/${restriction.id}`} className="button">
              {t('restriction.lift')}
            </Link>
          </div>
        ))}
    </li>
  )
}

/** Why no pilot can be sent, if none can, and what the diagram has no room for. */
export function AboutLine({ lineId, onClose }: { lineId: string; onClose: () => void }): ReactNode {
  const { position } = useStation()
  const obstacle = obstacleToDispatch(position, lineId)
  return (
    <Dialog title={lineName(position.setup, lineId)} onClose={onClose}>
      {obstacle && <Because refusal={obstacle} lead={t('board.cannotSend')} />}
      <ul className="plain-list listing">
        {sectionsOnward(position.setup, lineId).map((section) => (
          <AboutSection key={section.id} section={section} />
        ))}
      </ul>
    </Dialog>
  )
}
