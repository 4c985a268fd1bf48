import { Check } from 'lucide-react'
import type { ReactNode } from 'react'
import { CommandButton } from '../../../../app/shared/CommandButton'
import { useStation } from '../../../../app/shared/station'
import { LIGHT_ENGINE } from '../../../../station/consist'
import { isStopBoard, STATION } from '../../../../station/lines'
import { classes } from '../../../../ui/classes'
import type { Texts } from '../../../../ui/form/draft'
import { Icon } from '../../../../ui/Icon'
import { t } from '../../../../ui/words'
import { needsAcknowledgement } from '../../depart'
import { advisedLastVehicle, mustNotLeave } from '../../legs'
import type { NextStep, StepName } from '../../next-steps'
import type { Pilot } from '../../pilot'
import { stepLabel } from './step-label'
import { StepLink } from './StepLink'

/** Those that print nothing and ask little. The rest need a screen of their own. */
const SHORT: readonly StepName[] = ['arrive', 'endShunting']

/** A step that is open in its pilot's card. */
export interface InHand {
  step: NextStep
  answered?: Texts
}

interface Props {
  pilot: Pilot
  step: NextStep
  take: (inHand: InHand) => void
}

/** The tap is the answer about the acknowledgement, so the button says it. An earlier time is under More. */
export function LeftButton({ pilot, step, next }: Omit<Props, 'take'> & { next?: string }): ReactNode {
  const { position } = useStation()
  const acknowledged = needsAcknowledgement(pilot)
  const label = stepLabel(position, pilot, step)
  return (
    <CommandButton
      command={{ type: 'depart', pilotId: pilot.id, to: step.place ?? STATION, acknowledged }}
      look="main"
      next={next}
    >
      {acknowledged ? t('step.acknowledgedAnd', { left: label }) : label}
    </CommandButton>
  )
}

/** The arrival's first question, asked before its form is opened. */
function IsItIn({ pilot, step, take }: Props): ReactNode {
  const { position } = useStation()
  const { place = STATION } = step
  const vehicle = advisedLastVehicle(pilot, place)
  return (
    <>
      <p className="asks">
        <strong>{t('board.asks', { step: stepLabel(position, pilot, step) })}</strong>{' '}
        {vehicle && vehicle !== LIGHT_ENGINE && t('board.lastVehicle', { vehicle })}
      </p>
      <button
        type="button"
        className="button main"
        onClick={() => take({ step, answered: { arrival: 'complete' } })}
      >
        <Icon of={Check} />
        {t(isStopBoard(position.setup, place) ? 'board.complete.atBoard' : 'board.complete')}
      </button>
      <button
        type="button"
        className="button"
        onClick={() => take({ step, answered: { arrival: 'incomplete' } })}
      >
        {t('arrive.incomplete')}
      </button>
    </>
  )
}

function Step({ pilot, step, take, isMain }: Props & { isMain: boolean }): ReactNode {
  const { position, onDuty } = useStation()
  const look = isMain ? 'main' : undefined
  // On a locked tablet the step's own screen asks for the PIN, and then goes on with it.
  const inPlace = onDuty && !step.obstacle
  if (inPlace && step.name === 'depart' && !mustNotLeave(pilot))
    return <LeftButton pilot={pilot} step={step} />
  if (!inPlace || !SHORT.includes(step.name)) return <StepLink pilot={pilot} step={step} look={look} />
  // A scanned code has already answered it.
  if (isMain && step.name === 'arrive' && !pilot.endorsement)
    return <IsItIn pilot={pilot} step={step} take={take} />
  return (
    <button type="button" className={classes('button', look)} onClick={() => take({ step })}>
      {stepLabel(position, pilot, step)}
    </button>
  )
}

export function NextSteps({ steps, ...props }: Omit<Props, 'step'> & { steps: NextStep[] }): ReactNode {
  return (
    <div className="next-steps">
      {steps.map((step, index) => (
        <Step key={`${step.name}/${step.place ?? ''}`} step={step} isMain={index === 0} {...props} />
      ))}
    </div>
  )
}
