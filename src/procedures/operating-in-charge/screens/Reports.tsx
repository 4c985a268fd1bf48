import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark, readTrain, readWhen, readWho, WhenField } from '../../../app/shared/fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { t } from '../../../messages/phrase'
import { Tick } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import type { Visitor, Yard } from '../state'

export interface VisitorProps {
  yard: Yard
  visitor: Visitor
  title: string
}

export function Arrival({ visitor, title }: VisitorProps): ReactNode {
  const { setup } = useStation().position
  const form = useForm()
  const inYard = visitor.phase === 'coming'
  return (
    <CommandForm
      form={form}
      title={title}
      command={{
        type: inYard ? 'recordInYard' : 'recordAtFarEnd',
        visitorId: visitor.id,
        complete: form.ticked('arrivedComplete'),
        confirmedBy: readWho(form, 'confirmedBy'),
        happenedAt: readWhen(form, useNow()),
      }}
      submitLabel={t('arrive.submit')}
    >
      <Tick name="arrivedComplete" clause="XVII.I.7" />
      <p className="quiet">{t('post.notComplete')}</p>
      <TextField
        name="confirmedBy"
        placeholder={t('form.nameAndPost')}
        chips={[inYard ? t('field.inCharge') : t('smOf', { station: setup.name })]}
      />
      <WhenField />
    </CommandForm>
  )
}

export function Cancel({ visitor, title }: VisitorProps): ReactNode {
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={title}
      command={{
        type: 'cancelWithSm',
        visitorId: visitor.id,
        agreed: form.ticked('smAgrees'),
        reason: readRemark(form, 'reason'),
      }}
    >
      <TextField name="reason" wide />
      <Tick name="smAgrees" clause="Reading.2" />
    </CommandForm>
  )
}

export function LeftUnasked({ visitor, title }: VisitorProps): ReactNode {
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={title}
      command={{ type: 'recordLeftUnasked', visitorId: visitor.id, note: readRemark(form, 'reason') }}
    >
      <TextField name="reason" wide chips={t('post.left.usual').split(';')} />
    </CommandForm>
  )
}

export function Found(): ReactNode {
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={t('post.found')}
      lead={t('post.found.lead')}
      command={{ type: 'findInYard', ...readTrain(form), note: readRemark(form, 'remarks') }}
    >
      <TextField name="train" />
      <TextField name="engine" keypad="mostly-digits" />
      <TextField name="remarks" optional wide />
    </CommandForm>
  )
}
