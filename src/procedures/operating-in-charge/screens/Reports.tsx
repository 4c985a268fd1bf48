import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark, readTrain, readWhen, readWho, WhenField } from '../../../app/shared/fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { phrase } from '../../../messages/phrase'
import { optional, readOneOf } from '../../../station/typed'
import { readTime } from '../../../station/typed-time'
import { chipOf, usualAnswers } from '../../../ui/form/chips'
import { Choice, Tick } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'
import type { Visitor, Yard } from '../state'
import { hasYetToLeave, isInward } from '../yard'
import { TellSm } from './TellSm'

export interface VisitorProps {
  yard: Yard
  visitor: Visitor
  title: string
}

const REPORTS = ['yes', 'no'] as const

export function Arrival({ visitor, title }: VisitorProps): ReactNode {
  const { setup } = useStation().position
  const form = useForm()
  const now = useNow()
  const inYard = isInward(visitor)
  const complete = form.read('arrivedComplete', readOneOf(REPORTS))
  const report = {
    visitorId: visitor.id,
    confirmedBy: readWho(form, 'confirmedBy'),
    leftAt: hasYetToLeave(visitor) ? form.read('leftAt', optional(readTime(now))) : null,
    happenedAt: readWhen(form, now),
  }
  return (
    <CommandForm
      form={form}
      title={title}
      command={
        complete === 'no'
          ? { type: 'recordIncomplete', ...report, note: readRemark(form, 'missing') }
          : { type: inYard ? 'recordInYard' : 'recordAtFarEnd', ...report, complete: complete === 'yes' }
      }
      submitLabel={t(complete === 'no' ? 'arrive.submit.held' : 'arrive.submit')}
    >
      <Choice
        name="arrivedComplete"
        label={t('post.arrival')}
        clause="XVII.I.7"
        stacked
        options={[
          ['yes', t('tick.arrivedComplete')],
          ['no', t('arrive.incomplete')],
        ]}
      />
      {complete === 'no' && <TextField name="missing" optional wide />}
      <TextField
        name="confirmedBy"
        wide
        placeholder={t('form.nameAndPost')}
        chips={[chipOf(inYard ? phrase('field.inCharge') : phrase('smOf', { station: setup.name }))]}
      />
      {hasYetToLeave(visitor) && <TextField name="leftAt" optional keypad="digits" />}
      <WhenField />
      {inYard && complete === 'yes' && <TellSm what="arrived" pilot={visitor} />}
    </CommandForm>
  )
}

export function LineClear({ visitor, title }: VisitorProps): ReactNode {
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={title}
      command={{
        type: 'recordLineClear',
        visitorId: visitor.id,
        examinedBy: readWho(form, 'examinedBy'),
        lineClear: form.ticked('lineClear'),
        happenedAt: readWhen(form, useNow()),
      }}
    >
      <TextField name="examinedBy" placeholder={t('form.nameAndPost')} />
      <WhenField />
      <Tick name="lineClear" clause="Reading.1" />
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
      <TextField name="reason" wide chips={usualAnswers('post.left.usual')} />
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
