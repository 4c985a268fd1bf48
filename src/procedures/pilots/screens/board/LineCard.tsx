import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { cardIdOf } from '../../../../app/shared/place-kept'
import { useStation } from '../../../../app/shared/station'
import type { Position } from '../../../../kernel/position'
import { t } from '../../../../messages/phrase'
import { lineName, placeName, sectionsFrom, sectionsOnward, STATION } from '../../../../station/lines'
import type { Section } from '../../../../station/setup'
import { dayOf, timeSeenFrom, type Day } from '../../../../station/time'
import { Because, Clause } from '../../../../ui/Clause'
import { useNow } from '../../../../ui/use-now'
import { pilotsOnLine } from '../../holds'
import { obstacleToDispatch } from '../../next-steps'
import type { Pilot } from '../../pilot'
import { stateOfLine } from '../../section-state'
import { Diagram } from './Diagram'
import { PilotRow } from './PilotRow'

function about(sections: Section[]): string {
  const systems = [...new Set(sections.map(({ system }) => t(`system.${system}`)))]
  const lengthKm = sections.length === 1 && sections[0]?.lengthKm
  const parts = [
    sections.length > 1 && t('board.sections', { count: sections.length }),
    systems.length > 1 ? t('board.mixedSystems') : systems[0],
    lengthKm && t('board.length', { lengthKm }),
  ]
  return parts.filter(Boolean).join(' · ')
}

function lastPilot({ setup, sections }: Position, lineId: string, today: Day): string {
  const last = sections[lineId]?.lastMove
  if (!last) return t('board.noPilotYet')
  return t('board.lastPilot', {
    pilot: last.pilot,
    place: placeName(setup, last.to),
    time: timeSeenFrom(today, last.at),
  })
}

function Failure({ lineId, since, pilots }: { lineId: string; since: string; pilots: Pilot[] }): ReactNode {
  const onePilotOnly = pilots.every(({ legs }) => legs.some(({ red }) => red))
  return (
    <div className="notice-box board-row">
      <p>
        <strong>{t('board.failure', { time: since })}</strong>{' '}
        {t(
          pilots.length === 0
            ? 'board.failure.empty'
            : onePilotOnly
              ? 'board.failure.redInk'
              : 'board.failure.pilotsOut',
        )}{' '}
        <Clause
          of={
            onePilotOnly
              ? ['XVII.B.6.iv', 'XVII.B.6.v', 'Reading.6']
              : ['XVII.B.6.ii', 'XVII.B.6.iii', 'Reading.5', 'Reading.7']
          }
        />
      </p>
      <Link href={`/restored/${lineId}`} className="button">
        {t('board.restored')}
      </Link>
    </div>
  )
}

function Dispatch({ lineId, today }: { lineId: string; today: Day }): ReactNode {
  const { position } = useStation()
  const obstacle = obstacleToDispatch(position, lineId)
  if (obstacle) return <Because refusal={obstacle} lead={t('board.cannotSend')} />
  return (
    <div className="board-row">
      <p className="quiet">{lastPilot(position, lineId, today)}</p>
      <Link href={`/send/${lineId}`} className="button main">
        {t('send.button')}
      </Link>
    </div>
  )
}

export function LineHead({ lineId }: { lineId: string }): ReactNode {
  const { position } = useStation()
  const { setup } = position
  const state = stateOfLine(position, lineId)
  return (
    <>
      <header className="spread">
        <h2>
          {lineName(setup, lineId)} <span className="quiet">{about(sectionsOnward(setup, lineId))}</span>
        </h2>
        <span className={`badge ${state}`}>{t(`state.${state}`)}</span>
      </header>
      <Diagram lineId={lineId} pilots={pilotsOnLine(position, lineId)} />
    </>
  )
}

function LineCard({ lineId }: { lineId: string }): ReactNode {
  const { position } = useStation()
  const { setup } = position
  const today = dayOf(useNow())
  const pilots = pilotsOnLine(position, lineId)
  const sections = sectionsOnward(setup, lineId)
  const failedAt = position.failures[lineId]
  const unstated = sections.filter(({ id }) => !position.sections[id]?.statedAt)
  const restrictions = position.restrictions.filter(({ sectionId }) =>
    sections.some(({ id }) => id === sectionId),
  )
  const name = lineName(setup, lineId)

  return (
    <section id={cardIdOf(lineId)} className="card line-card" aria-label={name}>
      <LineHead lineId={lineId} />
      {failedAt !== undefined && (
        <Failure lineId={lineId} since={timeSeenFrom(today, failedAt)} pilots={pilots} />
      )}
      {restrictions.map(({ id, sectionId, caution }) => (
        <div key={id} className="board-row">
          <p>
            <span className="badge notice">{t('field.restriction')}</span>{' '}
            {sections.length > 1 && `${placeName(setup, sectionId)}: `}
            {t('caution.line', caution)}
          </p>
          <Link href={`/restriction/${id}`} className="button">
            {t('restriction.lift')}
          </Link>
        </div>
      ))}
      {pilots.map((pilot) => (
        <PilotRow key={pilot.id} pilot={pilot} />
      ))}
      {unstated.map(({ id, name }) => (
        <div key={id} className="board-row">
          <p>{t('board.unstated', { name })}</p>
          <Link href={`/position/${id}`} className="button main">
            {t('position.button')}
          </Link>
        </div>
      ))}
      {unstated[0]?.id !== lineId && <Dispatch lineId={lineId} today={today} />}
    </section>
  )
}

/** Lines keep the set-up's order, so that each is always where the eye expects it. */
export function Lines(): ReactNode {
  const lines = sectionsFrom(useStation().position.setup, STATION)
  if (lines.length > 0) return lines.map(({ id }) => <LineCard key={id} lineId={id} />)
  return (
    <div className="card spread">
      <p className="lead">{t('board.noSidings')}</p>
      <Link href="/setup/section" className="button main">
        {t('setup.addSection')}
      </Link>
    </div>
  )
}
