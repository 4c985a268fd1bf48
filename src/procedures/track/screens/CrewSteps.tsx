import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark, readWhen, readWho, WhenField } from '../../../app/shared/fields'
import { TheirPnField } from '../../../app/shared/pn-fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { english } from '../../../messages/phrase'
import { readPn } from '../../../station/private-number'
import { optional, readNote } from '../../../station/typed'
import { Clause } from '../../../ui/Clause'
import { usualAnswers } from '../../../ui/form/chips'
import { Tick } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { Say } from '../../../ui/Say'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'
import { isCertified, liesElsewhere } from '../report'
import { KmField, readPlace, type StepProps } from './step'

// What train crews and Control report.

export function Details({ report, title }: StepProps): ReactNode {
  const { setup } = useStation().position
  const { id: reportId, km, train, what, trainsInside } = report
  const form = useForm({ km: km ?? '', train, felt: what, trainsInside })
  return (
    <CommandForm
      form={form}
      title={title}
      command={{
        type: 'detailTrack',
        reportId,
        km: readPlace(form, setup, report),
        train: readWho(form, 'train'),
        what: readRemark(form, 'felt'),
        trainsInside: readRemark(form, 'trainsInside'),
      }}
      back={`/track/${reportId}`}
    >
      <KmField />
      <TextField name="train" label={t('track.reportingTrain')} optional />
      <TextField name="felt" optional wide chips={usualAnswers('track.usual.felt')} />
      <TextField name="trainsInside" optional wide hint={t('track.trainsInside.hint')} />
    </CommandForm>
  )
}

export function Memo({ report, title }: StepProps): ReactNode {
  const { setup } = useStation().position
  // The memo's own kilometre is the point of it, so the reported one is only offered.
  const form = useForm()
  const km = readPlace(form, setup, report) ?? ''
  const reopens = isCertified(report) && !form.faulty.includes('km') && km !== '' && liesElsewhere(km, report)
  return (
    <CommandForm
      form={form}
      title={title}
      lead={t('track.memo.lead')}
      command={{
        type: 'recordTrackMemo',
        reportId: report.id,
        km,
        from: readWho(form, 'locoPilot'),
        text: form.read('memoText', optional(readNote)) ?? '',
        happenedAt: readWhen(form, useNow()),
      }}
    >
      <TextField name="locoPilot" />
      <KmField chips={report.reportedKm === null ? [] : [report.reportedKm]} />
      {reopens && (
        <p className="notice-box">
          {t('track.memo.reopens', { km })} <Clause of={['Reading.28']} />
        </p>
      )}
      <TextField name="memoText" optional lines={3} />
      <WhenField />
    </CommandForm>
  )
}

export function WaiveMemo({ report, title }: StepProps): ReactNode {
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={title}
      lead={t('track.waive.lead')}
      command={{ type: 'waiveTrackMemo', reportId: report.id, reason: readRemark(form, 'reason') }}
    >
      <p>
        <Link href={`/track/${report.id}/memo`} className="button" replace>
          {t('track.waive.elsewhere')}
        </Link>
      </p>
      <TextField name="reason" wide />{' '}
    </CommandForm>
  )
}

export function Stopped({ report, title }: StepProps): ReactNode {
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={title}
      command={{
        type: 'confirmTrainsStopped',
        reportId: report.id,
        confirmedBy: readWho(form, 'confirmedBy'),
        happenedAt: readWhen(form, useNow()),
      }}
      submitLabel={t('track.step.stopped')}
    >
      <Say to={t('track.controller')}>{t('track.stopped.say')}</Say>
      {report.trainsInside && <p>{t('track.trainsInside', { trains: report.trainsInside })}</p>}
      <TextField name="confirmedBy" placeholder={t('form.nameAndPost')} />
      <WhenField />
    </CommandForm>
  )
}

export function Restart({ report, title }: StepProps): ReactNode {
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={title}
      lead={t('track.restart.lead')}
      command={{
        type: 'restartReportingTrain',
        reportId: report.id,
        pnReceived: { pn: form.read('theirPn', readPn), from: english('track.controller') },
      }}
    >
      <TheirPnField from={t('track.controller')} />
    </CommandForm>
  )
}

function LocoPilotsWord({
  report,
  title,
  type,
}: StepProps & { type: 'reportPassed' | 'confirmUnsafe' }): ReactNode {
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={title}
      lead={type === 'confirmUnsafe' && t('track.unsafe.lead')}
      command={{
        type,
        reportId: report.id,
        train: readWho(form, 'train'),
        note: readRemark(form, 'remarks'),
        happenedAt: readWhen(form, useNow()),
      }}
    >
      <TextField
        name="train"
        optional={type === 'confirmUnsafe'}
        chips={report.lastOrder ? [report.lastOrder.train] : []}
      />
      <WhenField />
      <TextField name="remarks" optional wide />
    </CommandForm>
  )
}

export const Passed = (props: StepProps): ReactNode => <LocoPilotsWord {...props} type="reportPassed" />
export const Unsafe = (props: StepProps): ReactNode => <LocoPilotsWord {...props} type="confirmUnsafe" />

export function Withdraw({ report, title }: StepProps): ReactNode {
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={title}
      lead={t('track.withdraw.lead')}
      command={{
        type: 'withdrawTrackReport',
        reportId: report.id,
        reason: readRemark(form, 'reason'),
        wrongLine: form.ticked('wrongLine'),
      }}
    >
      <TextField name="reason" wide />
      <Tick name="wrongLine" clause="Precaution.14" />
    </CommandForm>
  )
}
