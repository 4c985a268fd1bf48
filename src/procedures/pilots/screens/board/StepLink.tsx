import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { useStation } from '../../../../app/shared/station'
import { classes } from '../../../../ui/classes'
import { Because } from '../../../../ui/Clause'
import { t } from '../../../../ui/words'
import type { NextStep } from '../../next-steps'
import type { Pilot } from '../../pilot'
import { stepLabel, stepPath } from './step-label'

/** Leads to a step's own screen, or says what stands in its way. */
export function StepLink({ pilot, step, look }: { pilot: Pilot; step: NextStep; look?: string }): ReactNode {
  const label = stepLabel(useStation().position, pilot, step)
  if (step.obstacle) return <Because refusal={step.obstacle} lead={t('board.notYet', { step: label })} />
  return (
    <Link href={stepPath(pilot, step)} className={classes('button', look)}>
      {label}
    </Link>
  )
}
