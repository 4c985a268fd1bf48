import type { ReactNode } from 'react'
import { Redirect } from 'wouter'
import { NotOpen } from '../../../app/shared/procedure'
import { useStation } from '../../../app/shared/station'
import { t } from '../../../ui/words'
import { Parties } from '../../parties/screens/public'
import { findPushBack } from '../push-back'
import { stepsOf, type PushBackStepName } from '../steps'
import { Correct } from './Correct'
import { Admit, Arrived, Drop, End, Examined, PushedAnyway, type StepProps } from './Finish'
import { Permit, ShortOfSpot } from './Permit'
import { stepLabel } from './step-label'

const SCREENS: Record<PushBackStepName, (props: StepProps) => ReactNode> = {
  permit: Permit,
  admit: Admit,
  arrived: Arrived,
  examined: Examined,
  end: End,
  correct: Correct,
  drop: Drop,
  anyway: PushedAnyway,
}

export function PushBackStep({
  id,
  step = 'permit',
  reportId,
}: {
  id: number
  step?: string
  reportId?: number
}): ReactNode {
  const { position } = useStation()
  const pushBack = findPushBack(position, id)
  if (!pushBack) return <NotOpen id={id} />
  if (reportId) return <ShortOfSpot pushBack={pushBack} reportId={reportId} />
  const known = stepsOf(pushBack).find((one) => one === step)
  if (!known) return <Redirect to="/" replace />
  const Screen = SCREENS[known]
  return (
    <Screen
      pushBack={pushBack}
      title={t('did.pilot', {
        pilot: pushBack.request.train,
        what: stepLabel(position.setup, pushBack, known),
      })}
    />
  )
}

/** The list of parties, opened from a push-back's last question. */
export function PartiesBehind({ id }: { id: number }): ReactNode {
  const pushBack = findPushBack(useStation().position, id)
  return <Parties caller={pushBack && `/push-back/${id}`} about={pushBack?.request.on.blockSectionId} />
}
