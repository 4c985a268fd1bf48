import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readWhen, WhenField } from '../../../app/shared/fields'
import { OwnPnField, readOwnPn, TheirPnField } from '../../../app/shared/pn-fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { readPn } from '../../../station/private-number'
import { Clause } from '../../../ui/Clause'
import { Tick } from '../../../ui/form/Choice'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'
import type { StepProps } from './step'

export function BeginShunting({ pilot, title }: StepProps): ReactNode {
  const { setup } = useStation().position
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={title}
      lead={
        <>
          {t('shunt.lead')} <Clause of={['XVII.O.iv']} />
        </>
      }
      command={{ type: 'beginShunting', pilotId: pilot.id, pn: readOwnPn(form, setup) }}
      next={({ number }) => `/papers/${number}`}
      submitLabel={t('permit.submit')}
    >
      <OwnPnField />
    </CommandForm>
  )
}

export function EndShunting({ pilot, title }: StepProps): ReactNode {
  const form = useForm()
  const happenedAt = readWhen(form, useNow())
  return (
    <CommandForm
      form={form}
      title={title}
      command={{
        type: 'endShunting',
        pilotId: pilot.id,
        sectionClear: form.ticked('sectionClear'),
        theirPn: form.read('theirPn', readPn),
        happenedAt,
      }}
    >
      <TheirPnField from={pilot.inCharge.name} />
      <WhenField />
      <Tick name="sectionClear" clause="XVII.O.iv" />
    </CommandForm>
  )
}
