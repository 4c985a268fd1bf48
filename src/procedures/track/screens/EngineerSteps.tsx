import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark, readWhen, readWho, WhenField } from '../../../app/shared/fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { packFor } from '../../../rulebook/packs'
import { readSpeed } from '../../../station/typed'
import { Choice, optionsOf, Tick } from '../../../ui/form/Choice'
import type { Form } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'
import { TRACK_PACKS } from '../pack'
import { KmField, readPlace, type StepProps } from './step'

const FINDINGS = ['none', 'fault'] as const
const CERTIFICATES = ['normal', 'restricted'] as const

function useEngineer({
  report,
}: StepProps): [Form, { reportId: number; engineer: string; happenedAt: number | null }] {
  const form = useForm({ km: report.km ?? '', engineer: report.engineer })
  return [
    form,
    { reportId: report.id, engineer: readWho(form, 'engineer'), happenedAt: readWhen(form, useNow()) },
  ]
}

function EngineerFields(): ReactNode {
  return (
    <>
      <TextField name="engineer" placeholder={t('form.nameAndPost')} />
      <WhenField />
    </>
  )
}

export function Inspection(props: StepProps): ReactNode {
  const { cites } = packFor(useStation().position.setup, TRACK_PACKS)
  const [form, word] = useEngineer(props)
  const finding = form.chosen('finding', FINDINGS)
  return (
    <CommandForm
      form={form}
      title={props.title}
      command={{
        type: 'recordInspection',
        ...word,
        visibleFault: finding && finding === 'fault',
        note: readRemark(form, 'remarks'),
      }}
    >
      <EngineerFields />
      <Choice
        name="finding"
        stacked
        options={optionsOf(FINDINGS, (one) => t(`track.finding.${one}`))}
        clause={cites.inspection}
      />
      <TextField name="remarks" optional wide />
    </CommandForm>
  )
}

export function Certificate(props: StepProps): ReactNode {
  const { setup } = useStation().position
  const [form, word] = useEngineer(props)
  const { cites } = packFor(setup, TRACK_PACKS)
  const certified = form.chosen('certified', CERTIFICATES)
  const terms =
    certified === 'restricted'
      ? { speed: form.read('speed', readSpeed), km: readPlace(form, setup, props.report) ?? '' }
      : { speed: certified, km: '' }
  return (
    <CommandForm
      form={form}
      title={props.title}
      command={{ type: 'certifyTrack', ...word, ...terms, ridden: form.ticked('ridden') }}
    >
      <EngineerFields />
      <Choice
        name="certified"
        options={optionsOf(CERTIFICATES, (one) => t(`track.certified.${one}`))}
        clause={cites.certificate}
      />
      {certified === 'restricted' && (
        <>
          <TextField name="speed" label={t('form.restrictedSpeed')} keypad="digits" />
          <KmField />
        </>
      )}
      {props.report.phase === 'footplated' && <Tick name="ridden" clause={cites.inspection} />}
    </CommandForm>
  )
}

export function Lift(props: StepProps): ReactNode {
  const [form, word] = useEngineer({ ...props, report: { ...props.report, engineer: '' } })
  return (
    <CommandForm
      form={form}
      title={props.title}
      lead={t('track.lift.lead')}
      command={{ type: 'liftTrackRestriction', ...word }}
    >
      <EngineerFields />
    </CommandForm>
  )
}
