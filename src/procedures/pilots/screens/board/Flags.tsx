import type { ReactNode } from 'react'
import { useStation } from '../../../../app/shared/station'
import { isOutward, sectionName, sectionOf } from '../../../../station/lines'
import type { Instant } from '../../../../station/time'
import { Clause } from '../../../../ui/Clause'
import { t } from '../../../../ui/words'
import { pushes } from '../../formation'
import { mustNotLeave } from '../../legs'
import { unusedSteps } from '../../next-steps'
import { pilotName, type Pilot } from '../../pilot'
import { usualTimeExceeded } from '../../section-state'
import { StepLink } from './StepLink'

/** Whatever is out of the ordinary about a pilot. */
export function Flags({ pilot, now }: { pilot: Pilot; now: Instant }): ReactNode {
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
