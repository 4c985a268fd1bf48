import type { ReactNode } from 'react'
import { useStation } from '../../../../app/shared/station'
import { statusOf } from '../../../../kernel/books/declaration'
import { phrase } from '../../../../messages/phrase'
import { sectionName } from '../../../../station/lines'
import { dayOf, minutesBetween, type Instant } from '../../../../station/time'
import { classes } from '../../../../ui/classes'
import { say, t } from '../../../../ui/words'
import { pushes } from '../../formation'
import { onlyKeptBy } from '../../holds'
import { nextLeg } from '../../legs'
import { pilotName, type Pilot } from '../../pilot'
import { stateOfPilot } from '../../pilot-statement'

export function PilotStatus({ pilot, now }: { pilot: Pilot; now: Instant }): ReactNode {
  const { position, signedIn, readOnly } = useStation()
  const stated = stateOfPilot(position.setup, pilot)
  const red = pilot.legs.some((leg) => leg.red)
  const details = [
    pilot.phase !== 'standing' &&
      t('board.minutes', { minutes: Math.max(0, minutesBetween(pilot.since, now)) }),
    stated.pn && say(phrase('board.pn', { pn: stated.pn }), !signedIn && !readOnly),
    pushes(pilot.phase === 'standing' ? (pilot.standsIn !== null ? pilot.cameBy : null) : nextLeg(pilot)) &&
      t('board.pushing'),
    red && t('book.redInk'),
    pilot.failedAt,
    pilot.standsIn !== null && t('board.standsIn', { section: sectionName(position.setup, pilot.standsIn) }),
    ...onlyKeptBy(pilot).map((id) => t('board.keeps', { section: sectionName(position.setup, id) })),
    pilot.reception && t('board.received', { line: pilot.reception.line }),
    pilot.holdsSidingMemo && t('board.sidingMemo'),
  ].filter(Boolean)
  return (
    <p className={classes('pilot-status', red && 'red-ink')}>
      <strong>{pilotName(pilot)}</strong> {say(statusOf(stated, dayOf(now)))}{' '}
      {details.length > 0 && <span className="quiet">· {details.join(' · ')}</span>}
    </p>
  )
}
