import type { ReactNode } from 'react'
import { cardIdOf } from '../../../../app/shared/place-kept'
import { useStation } from '../../../../app/shared/station'
import { t } from '../../../../messages/phrase'
import { lineName, sectionsFrom, STATION } from '../../../../station/lines'
import { hasFailed, pilotsOnLine } from '../../holds'
import { stateOfLine } from '../../section-state'

const LINES_IN_VIEW = 3

/** With more lines than fit on the screen, all of them at a glance. A tap goes to the line. */
export function Overview(): ReactNode {
  const { position } = useStation()
  const lines = sectionsFrom(position.setup, STATION)
  if (lines.length <= LINES_IN_VIEW) return null
  return (
    <div className="overview">
      {lines.map(({ id }) => {
        const state = stateOfLine(position, id)
        const count = pilotsOnLine(position, id).length
        const summary = [
          t(`state.${state}`),
          count > 0 && t('board.pilotsOut', { count }),
          state !== 'cutOff' && hasFailed(position, id) && t('state.cutOff'),
        ]
        return (
          <button
            key={id}
            type="button"
            className={`badge ${state}`}
            onClick={() => document.getElementById(cardIdOf(id))?.scrollIntoView({ block: 'center' })}
          >
            <span>{lineName(position.setup, id)}</span>
            <span>{summary.filter(Boolean).join(' · ')}</span>
          </button>
        )
      })}
    </div>
  )
}
