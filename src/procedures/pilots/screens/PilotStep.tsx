import { useEffect, useRef, type ComponentType, type ReactNode } from 'react'
import { Link } from 'wouter'
import { MessagesContext } from '../../../app/shared/ReadBack'
import { useStation } from '../../../app/shared/station'
import { isPlace, STATION } from '../../../station/lines'
import { InPlaceContext } from '../../../ui/form/in-place'
import { useBackSteps } from '../../../ui/trail'
import { t } from '../../../ui/words'
import type { StepName } from '../next-steps'
import { pilotName, type Pilot } from '../pilot'
import { messagesAt } from '../pn-messages'
import { Arrive } from './Arrive'
import type { InHand } from './board/NextSteps'
import { stepLabel, stepPath } from './board/step-label'
import {
  ChangeEngine,
  CouplePilots,
  LeaveEngine,
  NoteSidingMemo,
  ReissueCautionOrder,
  RelieveInCharge,
} from './Changes'
import { CancelAuthority, CancelUnused, Depart } from './Depart'
import { CorrectAdvice, ReportFailed, ReportLineExamined, SendAssistance, TurnBack } from './Mishaps'
import { PermitMove } from './PermitMove'
import { Receive } from './Receive'
import { BeginShunting, EndShunting } from './Shunting'
import type { StepProps } from './step'

const FORMS: Record<StepName, ComponentType<StepProps>> = {
  permitMove: PermitMove,
  depart: Depart,
  cancelAuthority: CancelAuthority,
  cancelUnused: CancelUnused,
  receivePilot: Receive,
  arrive: Arrive,
  correctAdvice: CorrectAdvice,
  reportLineExamined: ReportLineExamined,
  beginShunting: BeginShunting,
  endShunting: EndShunting,
  turnBack: TurnBack,
  reportFailed: ReportFailed,
  sendAssistance: SendAssistance,
  relieveInCharge: RelieveInCharge,
  changeEngine: ChangeEngine,
  leaveEngine: LeaveEngine,
  couplePilots: CouplePilots,
  noteSidingMemo: NoteSidingMemo,
  reissueCautionOrder: ReissueCautionOrder,
}

const isStep = (name: string): name is StepName => Object.hasOwn(FORMS, name)

export function PilotStep({
  pilotId,
  step,
  place = STATION,
}: {
  pilotId: number
  step: string
  place?: string
}): ReactNode {
  const { position } = useStation()
  const pilot = position.pilots.find(({ id }) => id === pilotId)
  if (!pilot || !isStep(step) || !isPlace(position.setup, place))
    return (
      <div className="card spread narrow">
        <p className="lead">{t('refusal.pilotNotOut')}</p>
        <Link href="/" className="button">
          {t('tab.board')}
        </Link>
      </div>
    )
  const StepForm = FORMS[step]
  const title = t('step.title', {
    pilot: pilotName(pilot),
    step: stepLabel(position, pilot, { name: step, place }),
  })
  return (
    <MessagesContext value={messagesAt(position.setup, pilot, step, place)}>
      <StepForm pilot={pilot} place={place} title={title} />
    </MessagesContext>
  )
}

/** The same form, inside its pilot's card on the board. */
export function StepInPlace({
  pilot,
  step,
  ...inPlace
}: InHand & { pilot: Pilot; close: () => void }): ReactNode {
  const form = useRef<HTMLDivElement>(null)
  useBackSteps(1, inPlace.close)
  useEffect(() => {
    form.current?.parentElement?.scrollIntoView({ block: 'nearest' })
  }, [])
  return (
    <div ref={form}>
      <InPlaceContext value={{ path: stepPath(pilot, step), ...inPlace }}>
        <PilotStep pilotId={pilot.id} step={step.name} place={step.place} />
      </InPlaceContext>
    </div>
  )
}
