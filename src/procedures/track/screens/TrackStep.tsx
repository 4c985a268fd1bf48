import type { ReactNode } from 'react'
import { NotOpen } from '../../../app/shared/procedure'
import { useStation } from '../../../app/shared/station'
import { runningLinePhrase } from '../../../station/block-section'
import { kmPhrase } from '../../../station/kilometre'
import { say, t } from '../../../ui/words'
import { findReport } from '../report'
import { Details, Memo, Passed, Restart, Stopped, Unsafe, WaiveMemo, Withdraw } from './CrewSteps'
import { Certificate, Inspection, Lift } from './EngineerSteps'
import { ReportPage } from './ReportPage'
import type { StepProps } from './step'
import { stepsOn, type TrackStepName } from './steps'

const SCREENS: Record<TrackStepName, (props: StepProps) => ReactNode> = {
  details: Details,
  stopped: Stopped,
  restart: Restart,
  memo: Memo,
  waive: WaiveMemo,
  passed: Passed,
  unsafe: Unsafe,
  inspection: Inspection,
  certificate: Certificate,
  lift: Lift,
  withdraw: Withdraw,
}

export function TrackStep({ id, step }: { id: number; step?: string }): ReactNode {
  const { position } = useStation()
  const report = findReport(position, id)
  if (!report) return <NotOpen id={id} />
  const known = stepsOn(position, report).find((one) => one === step)
  if (!known) return <ReportPage report={report} />
  const Screen = SCREENS[known]
  const line = say(runningLinePhrase(position.setup, report.on))
  return (
    <Screen
      report={report}
      title={t('track.step.title', { step: t(`track.step.${known}`), line, place: kmPhrase(report.km) })}
    />
  )
}
