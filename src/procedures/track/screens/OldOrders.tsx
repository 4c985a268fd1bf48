import type { ReactNode } from 'react'
import { CommandButton } from '../../../app/shared/CommandButton'
import { useStation } from '../../../app/shared/station'
import type { RunningLine } from '../../../station/block-section'
import { dayOf } from '../../../station/time'
import { Clause } from '../../../ui/Clause'
import { useNow } from '../../../ui/use-now'
import { say, t } from '../../../ui/words'
import { oldOrderText } from '../bars'
import { sentOnOldOrders } from '../report'
import type { Sent } from '../state'

/** Trains that were sent before the track was known to be as bad as it is. */
export function OldOrders({ on }: { on: RunningLine }): ReactNode {
  const flagged = sentOnOldOrders(useStation().position, on)
  const today = dayOf(useNow())
  const button = (as: 'told' | 'through', sent: Sent[], label: string): ReactNode => (
    <CommandButton command={{ type: 'accountForTrains', on, as, orders: sent.map(({ entry }) => entry) }}>
      {label}
    </CommandButton>
  )
  return (
    <>
      {flagged.map((sent) => (
        <div key={sent.entry} className="notice-box board-row" role="group" aria-label={sent.train}>
          <p>
            <strong>{say(oldOrderText(sent, today))}</strong> <Clause of={['Reading.28']} />
          </p>
          <div className="row">
            {button('through', [sent], t('track.through'))}
            {button('told', [sent], t('track.crewTold'))}
          </div>
        </div>
      ))}
      {flagged.length > 1 && (
        <div className="board-row">{button('through', flagged, t('track.allThrough'))}</div>
      )}
    </>
  )
}
