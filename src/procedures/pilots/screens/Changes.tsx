import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { LastVehicleField, readRemark, readWhen, WhenField } from '../../../app/shared/fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { sidingsPack } from '../../../rulebook/sidings'
import { MEANS } from '../../../station/setup'
import { readOneOf } from '../../../station/typed'
import { readEngine, readVehicle } from '../../../station/vehicles'
import { Clause } from '../../../ui/Clause'
import { Choice, optionsOf, Tick } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'
import { canBeAttached } from '../changes'
import { pilotName } from '../pilot'
import { InChargeField, readInCharge } from './particulars-fields'
import type { StepProps } from './step'

export function RelieveInCharge({ pilot, title }: StepProps): ReactNode {
  const { setup } = useStation().position
  const form = useForm()
  const happenedAt = readWhen(form, useNow())
  return (
    <CommandForm
      form={form}
      title={title}
      lead={t('relieve.lead', { name: pilot.inCharge.name })}
      command={{
        type: 'relieveInCharge',
        pilotId: pilot.id,
        inCharge: readInCharge(form, setup),
        happenedAt,
      }}
    >
      <InChargeField />
      <WhenField />
    </CommandForm>
  )
}

export function ChangeEngine({ pilot, title }: StepProps): ReactNode {
  const form = useForm()
  const happenedAt = readWhen(form, useNow())
  return (
    <CommandForm
      form={form}
      title={title}
      lead={t('engine.lead')}
      command={{
        type: 'changeEngine',
        pilotId: pilot.id,
        engine: form.read('engine', readEngine),
        reason: readRemark(form, 'reason'),
        happenedAt,
      }}
    >
      <TextField name="engine" label={t('engine.now')} keypad="mostly-digits" />
      <WhenField />
      <TextField name="reason" optional wide />
    </CommandForm>
  )
}

const LEAVING = ['whole', 'one'] as const

export function LeaveEngine({ pilot, title }: StepProps): ReactNode {
  const form = useForm()
  const happenedAt = readWhen(form, useNow())
  const one = form.read('leaving', readOneOf(LEAVING)) === 'one'
  const parting = one
    ? { left: form.read('engineLeft', readEngine), goesOn: form.read('engine', readEngine) }
    : null
  const chips = pilot.engine.split('+')
  return (
    <CommandForm
      form={form}
      title={title}
      lead={
        <>
          {t('leave.lead')} <Clause of={['Reading.16']} />
        </>
      }
      command={{ type: 'leaveEngine', pilotId: pilot.id, parting, happenedAt }}
    >
      <Choice name="leaving" options={optionsOf(LEAVING, (what) => t(`leave.${what}`))} />
      {one && <TextField name="engineLeft" keypad="mostly-digits" chips={chips} />}
      {one && <TextField name="engine" label={t('leave.goesOn')} keypad="mostly-digits" chips={chips} />}
      <WhenField />
    </CommandForm>
  )
}

export function CouplePilots({ pilot, title }: StepProps): ReactNode {
  const others = useStation().position.pilots.filter((other) => canBeAttached(pilot, other))
  const form = useForm()
  const attached = Number(form.read('attached', readOneOf(others.map(({ id }) => String(id)))))
  return (
    <CommandForm
      form={form}
      title={title}
      lead={t('couple.lead', { name: pilot.inCharge.name })}
      command={{
        type: 'couplePilots',
        pilotId: pilot.id,
        attached,
        lastVehicle: form.read('lastVehicle', readVehicle),
        reported: form.ticked('coupled'),
      }}
    >
      <Choice name="attached" options={others.map((other) => [String(other.id), pilotName(other)])} />
      <LastVehicleField label={t('couple.vehicle')} />
      <Tick name="coupled" clause="XVII.I.7" />
    </CommandForm>
  )
}

export function NoteSidingMemo({ pilot, title }: StepProps): ReactNode {
  const form = useForm()
  const happenedAt = readWhen(form, useNow())
  return (
    <CommandForm
      form={form}
      title={title}
      lead={
        <>
          {t('quoted', { text: sidingsPack().sidingMemo })} <Clause of={['XVII.O.iii']} />
        </>
      }
      command={{ type: 'noteSidingMemo', pilotId: pilot.id, held: !pilot.holdsSidingMemo, happenedAt }}
    >
      <WhenField />
    </CommandForm>
  )
}

const DELIVERY = ['hand', ...MEANS] as const

export function ReissueCautionOrder({ pilot, title }: StepProps): ReactNode {
  const form = useForm()
  const by = form.read('means', readOneOf(DELIVERY))
  return (
    <CommandForm
      form={form}
      title={title}
      lead={t('reissue.lead')}
      command={{ type: 'reissueCautionOrder', pilotId: pilot.id, means: by === 'hand' ? null : by }}
      submitLabel={t('reissue.submit')}
    >
      <Choice
        name="means"
        label={t('reissue.how')}
        options={optionsOf(DELIVERY, (way) => t(way === 'hand' ? 'reissue.byHand' : `means.${way}`))}
      />
    </CommandForm>
  )
}
