import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark, readWhen, WhenField } from '../../../app/shared/fields'
import { TheirPnField } from '../../../app/shared/pn-fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { placeName, STATION } from '../../../station/lines'
import { readPn } from '../../../station/private-number'
import { Clause } from '../../../ui/Clause'
import { Tick } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'
import { clausesOf } from '../clauses'
import { needsAcknowledgement } from '../depart'
import { mustNotLeave, nextLeg } from '../legs'
import type { StepProps } from './step'

/** It has left on an authority that was not to be used, which is recorded as any move without authority is. */
function GoneAllTheSame({ pilot, place, title }: StepProps): ReactNode {
  const form = useForm()
  const happenedAt = readWhen(form, useNow())
  const note = readRemark(form, 'remarks')
  return (
    <CommandForm
      form={form}
      title={title}
      lead={
        <>
          {t('depart.allTheSame')} <Clause of={['Reading.14', 'Precaution.7']} />
        </>
      }
      command={{
        type: 'recordMove',
        pilot: pilot.id,
        to: place,
        basis: 'without-authority',
        pn: '',
        note,
        arrived: null,
        happenedAt,
      }}
    >
      <WhenField />
      <TextField name="remarks" optional />
    </CommandForm>
  )
}

export const Depart = (props: StepProps): ReactNode =>
  mustNotLeave(props.pilot) ? <GoneAllTheSame {...props} /> : <Left {...props} />

function Left({ pilot, place, title }: StepProps): ReactNode {
  const { setup } = useStation().position
  const form = useForm()
  const happenedAt = readWhen(form, useNow())
  const leg = nextLeg(pilot)
  return (
    <CommandForm
      form={form}
      title={title}
      lead={t('depart.lead', { place: placeName(setup, place) })}
      command={{
        type: 'depart',
        pilotId: pilot.id,
        to: place,
        acknowledged: form.ticked('acknowledged'),
        happenedAt,
      }}
    >
      <WhenField />
      {leg && needsAcknowledgement(pilot) && <Tick name="acknowledged" clause={clausesOf(leg).authority} />}
    </CommandForm>
  )
}

export function CancelAuthority({ pilot, title }: StepProps): ReactNode {
  const form = useForm()
  const away = pilot.at !== STATION
  return (
    <CommandForm
      form={form}
      title={title}
      lead={t('cancel.lead')}
      command={{
        type: 'cancelAuthority',
        pilotId: pilot.id,
        paperWithdrawn: form.ticked('paperWithdrawn'),
        theirPn: away ? form.read('theirPn', readPn) : '',
        reason: readRemark(form, 'reason'),
      }}
      submitLabel={t('step.cancelAuthority')}
    >
      <TextField name="reason" optional wide={!away} />
      {away && <TheirPnField from={pilot.inCharge.name} />}
      <Tick name="paperWithdrawn" clause="Reading.2" />
    </CommandForm>
  )
}

export function CancelUnused({ pilot, place, title }: StepProps): ReactNode {
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={title}
      lead={t('cancel.lead')}
      command={{
        type: 'cancelUnused',
        pilotId: pilot.id,
        sectionId: place,
        paperWithdrawn: form.ticked('unusedWithdrawn'),
        theirPn: form.read('theirPn', readPn),
        reason: readRemark(form, 'reason'),
      }}
      submitLabel={t('step.cancelAuthority')}
    >
      <TheirPnField from={pilot.inCharge.name} />
      <TextField name="reason" optional />
      <Tick name="unusedWithdrawn" clause="Reading.27" />
    </CommandForm>
  )
}
