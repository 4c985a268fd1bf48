import type { ReactNode } from 'react'
import { useStation } from '../../../../app/shared/station'
import { lineOf, sectionsFrom, STATION } from '../../../../station/lines'
import { dayOf, timeSeenFrom, type Instant } from '../../../../station/time'
import { t } from '../../../../ui/words'
import { pilotsOnLine } from '../../holds'
import { Diagram, Line } from './Diagram'
import { PilotStatus } from './PilotStatus'

function PastLine({ lineId, at }: { lineId: string; at: Instant }): ReactNode {
  const { position } = useStation()
  const { setup, failures, restrictions } = position
  const failedAt = failures[lineId]
  const here = restrictions.filter(({ sectionId }) =>
    setup.sections.some(({ id }) => id === sectionId && lineOf(setup, id) === lineId),
  )
  return (
    <Line lineId={lineId}>
      {failedAt !== undefined && (
        <p className="notice-box">{t('board.failure', { time: timeSeenFrom(dayOf(at), failedAt) })}</p>
      )}
      {here.map(({ id, caution }) => (
        <p key={id}>
          <span className="badge notice">{t('field.restriction')}</span> {t('caution.line', caution)}
        </p>
      ))}
      {pilotsOnLine(position, lineId).map((pilot) => (
        <PilotStatus key={pilot.id} pilot={pilot} now={at} />
      ))}
    </Line>
  )
}

export function PastLines({ at }: { at: Instant }): ReactNode {
  return (
    <Diagram>
      {sectionsFrom(useStation().position.setup, STATION).map(({ id }) => (
        <PastLine key={id} lineId={id} at={at} />
      ))}
    </Diagram>
  )
}
