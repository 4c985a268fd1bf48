import { useState, type ReactNode } from 'react'
import { Link } from 'wouter'
import { PutRightLink } from '../../../../app/shared/PutRightLink'
import { useStation } from '../../../../app/shared/station'
import { statusOf } from '../../../../kernel/books/declaration'
import { phrase, say, t } from '../../../../messages/phrase'
import { isOutward, sectionName, sectionOf } from '../../../../station/lines'
import { dayOf, minutesBetween, type Instant } from '../../../../station/time'
import { classes } from '../../../../ui/classes'
import { Because, Clause } from '../../../../ui/Clause'
import { Dialog } from '../../../../ui/Dialog'
import { later } from '../../../../ui/later'
import { useNow } from '../../../../ui/use-now'
import { pushes } from '../../formation'
import { onlyKeptBy } from '../../holds'
import { mustNotLeave, nextLeg } from '../../legs'
import { allSteps, nextSteps, unusedSteps, type NextStep } from '../../next-steps'
import { pilotName, type Pilot } from '../../pilot'
import { stateOfPilot } from '../../pilot-statement'
import { usualTimeExceeded } from '../../section-state'
import { stepLabel, stepPath } from './step-link'

const PapersLink = later(async () => (await import('../../../../app/shared/PapersLink')).PapersLink)

function StepLink({ pilot, step, look }: { pilot: Pilot; step: NextStep; look?: string }): ReactNode {
  const label = stepLabel(useStation().position, pilot, step)
  if (step.obstacle) return <Because refusal={step.obstacle} lead={t('board.notYet', { step: label })} />
  return (
    <Link href={stepPath(pilot, step)} className={classes('button', look)}>
      {label}
    </Link>
  )
}

function MoreSteps({ pilot, onClose }: { pilot: Pilot; onClose: () => void }): ReactNode {
  const { position } = useStation()
  const papers = new Set([
    ...pilot.legs.map(({ permission }) => permission),
    ...[pilot.cautionOrder, pilot.reception].flatMap((paper) => paper?.entry ?? []),
  ])
  return (
    <Dialog title={pilotName(pilot)} onClose={onClose}>
      <p className="quiet">{t('remark.inCharge', { name: pilot.inCharge.name })}</p>
      <div className="step-list">
        {allSteps(position, pilot).map((step) => (
          <StepLink key={stepPath(pilot, step)} pilot={pilot} step={step} look="listed" />
        ))}
        {[...papers].map((entry) => (
          <PapersLink key={entry} entry={entry} />
        ))}
        <PutRightLink entry={pilot.id} whole look="button listed" />
      </div>
    </Dialog>
  )
}

function Flags({ pilot, now }: { pilot: Pilot; now: Instant }): ReactNode {
  const { position } = useStation()
  const usual = usualTimeExceeded(position, pilot, now)
  const pushedHome = pilot.legs.find((leg) => pushes(leg) && !isOutward(leg) && !leg.unused)
  return (
    <>
      {mustNotLeave(pilot) && (
        <p className="notice-box">
          <strong>{t('refusal.doNotUse', { pilot: pilotName(pilot) })}</strong>{' '}
          <Clause of={['Precaution.7']} />
        </p>
      )}
      {usual !== null && (
        <p className="notice-box">
          {t('board.overdue', { minutes: usual })} <Clause of={['Precaution.6']} />
        </p>
      )}
      {pushedHome && (
        <p className="notice-box">
          {t(
            sectionOf(position.setup, pushedHome.sectionId).isolated
              ? 'board.pushingBack'
              : 'board.pushingBack.takeOff',
          )}{' '}
          <Clause of={['XVII.I.11.iii', 'XVII.I.11.ii', 'Reading.9']} />
        </p>
      )}
      {unusedSteps(pilot).map((step) => (
        <div key={step.place} className="notice-box board-row">
          <p>
            {t('board.unused', { section: sectionName(position.setup, step.place ?? pilot.at) })}{' '}
            <Clause of={['Reading.27']} />
          </p>
          <StepLink pilot={pilot} step={step} />
        </div>
      ))}
      {pilot.cautionOutdated && (
        <div className="notice-box board-row">
          <p>
            {t('board.cautionOutdated')} <Clause of={['Precaution.8']} />
          </p>
          <StepLink pilot={pilot} step={{ name: 'reissueCautionOrder' }} />
        </div>
      )}
    </>
  )
}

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

export function PilotRow({ pilot }: { pilot: Pilot }): ReactNode {
  const { position } = useStation()
  const now = useNow()
  const [more, setMore] = useState(false)
  const [main, second] = nextSteps(position, pilot)
  return (
    <div className="pilot" role="group" aria-label={pilotName(pilot)}>
      <div className="board-row">
        <PilotStatus pilot={pilot} now={now} />
        <div className="row">
          <button type="button" className="button" onClick={() => setMore(true)}>
            {t('board.more')}
          </button>
          {second && <StepLink pilot={pilot} step={second} />}
          {main && <StepLink pilot={pilot} step={main} look="main" />}
        </div>
      </div>
      <Flags pilot={pilot} now={now} />
      {more && <MoreSteps pilot={pilot} onClose={() => setMore(false)} />}
    </div>
  )
}
