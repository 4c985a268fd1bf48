import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark, readWhen, readWho, WhenField } from '../../../app/shared/fields'
import { LineOccupiedField, readReception, ReceptionLineField } from '../../../app/shared/reception-fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { packFor } from '../../../rulebook/packs'
import { Choice, optionsOf, Tick } from '../../../ui/form/Choice'
import type { Form } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { Say } from '../../../ui/Say'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'
import { RECEPTIONS } from '../facts'
import { endingsOf } from '../finish'
import { PUSH_BACK_PACKS } from '../pack'
import { wayBack } from '../push-back'
import type { PushBack } from '../state'
import { TrackAlarm } from './TrackAlarm'

export interface StepProps {
  pushBack: PushBack
  title: string
}

const WHOLENESS = ['complete', 'incomplete'] as const

function useReport(
  form: Form,
  { id }: PushBack,
): { pushBackId: number; reportedBy: string; happenedAt: number | null } {
  return { pushBackId: id, reportedBy: readWho(form, 'reportedBy'), happenedAt: readWhen(form, useNow()) }
}

function ReportFields(): ReactNode {
  return (
    <>
      <TextField name="reportedBy" placeholder={t('form.nameAndPost')} />
      <WhenField />
    </>
  )
}

export function Admit({ pushBack, title }: StepProps): ReactNode {
  const { position } = useStation()
  const double = pushBack.request.on.line !== null
  const form = useForm()
  const by = double ? 'pilot-in-memo' : form.chosen('receivedBy', RECEPTIONS)
  return (
    <CommandForm
      form={form}
      title={title}
      lead={double && t('pushBack.admit.double')}
      command={{
        type: 'admitPushBack',
        pushBackId: pushBack.id,
        by,
        pointsClamped: form.ticked('pointsClamped'),
        ...readReception(form, position),
      }}
      submitLabel={t(by === 'pilot-in-memo' ? 'send.submit' : 'record')}
    >
      <TrackAlarm pushBack={pushBack} />
      <ReceptionLineField />
      {!double && <Choice name="receivedBy" options={optionsOf(RECEPTIONS, (way) => t(`receive.${way}`))} />}
      {by === 'pilot-in-memo' && (
        <>
          <LineOccupiedField />
          <Tick name="pointsClamped" clause={packFor(position.setup, PUSH_BACK_PACKS).cites.reception} />
        </>
      )}
    </CommandForm>
  )
}

export function Arrived({ pushBack, title }: StepProps): ReactNode {
  const { setup } = useStation().position
  const form = useForm()
  const state = form.chosen('complete', WHOLENESS)
  const station = wayBack(setup, pushBack.request).to
  return (
    <CommandForm
      form={form}
      title={title}
      lead={t(pushBack.gates.length > 0 ? 'pushBack.arrived.leadGates' : 'pushBack.arrived.lead')}
      command={{
        type: 'reportPushBackIn',
        ...useReport(form, pushBack),
        complete: state && state === 'complete',
      }}
    >
      <Choice
        name="complete"
        stacked
        options={optionsOf(WHOLENESS, (one) => t(`pushBack.arrived.${one}`, { station }))}
        clause="Precaution.11"
      />
      <ReportFields />
    </CommandForm>
  )
}

export function Examined({ pushBack, title }: StepProps): ReactNode {
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={title}
      command={{
        type: 'reportBlockSectionClear',
        ...useReport(form, pushBack),
        lineClear: form.ticked('lineClear'),
      }}
    >
      <ReportFields />
      <Tick name="lineClear" clause="Precaution.11" />
    </CommandForm>
  )
}

export function End({ pushBack, title }: StepProps): ReactNode {
  const form = useForm()
  const { train } = pushBack.request
  const endings = endingsOf(pushBack)
  const how = form.chosen('ending', endings)
  return (
    <CommandForm
      form={form}
      title={title}
      command={{
        type: 'endPushBack',
        ...useReport(form, pushBack),
        how,
        crewKnows: form.ticked('crewKnows'),
        reason: readRemark(form, 'reason'),
      }}
    >
      <Choice name="ending" stacked options={optionsOf(endings, (one) => t(`pushBack.ending.${one}`))} />
      {how === 'withdrawn' && <Say to={t('pushBack.theCrew', { train })}>{t('pushBack.say.withdrawn')}</Say>}
      <ReportFields />
      <TextField name="reason" optional wide />
      <Tick name="crewKnows" clause="Precaution.11" />
    </CommandForm>
  )
}

export function Drop({ pushBack, title }: StepProps): ReactNode {
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={title}
      command={{ type: 'dropPushBack', pushBackId: pushBack.id, reason: readRemark(form, 'reason') }}
    >
      <Say to={t('pushBack.whoAsks')}>{t('pushBack.say.dropped')}</Say>
      <TextField name="reason" wide />
    </CommandForm>
  )
}

export function PushedAnyway({ pushBack, title }: StepProps): ReactNode {
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={title}
      lead={t('pushBack.anyway.lead')}
      command={{ type: 'recordPushedAnyway', pushBackId: pushBack.id, note: readRemark(form, 'remarks') }}
    >
      <TextField name="remarks" optional wide />
    </CommandForm>
  )
}
