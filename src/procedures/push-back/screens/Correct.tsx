import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readTrain, TrainFields } from '../../../app/shared/fields'
import { kilometreIn } from '../../../app/shared/procedure'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { optional } from '../../../station/typed'
import { Choice, optionsOf } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'
import { lookoutOf } from '../order'
import { RIDES } from '../request'
import type { StepProps } from './Finish'

export function Correct({ pushBack: { id, request }, title }: StepProps): ReactNode {
  const { setup } = useStation().position
  const { train, engine, km, kind, rides, on } = request
  const form = useForm({ train, engine, km: km ?? '', rides: rides ?? 'walking' })
  const places = kind === 'goods' ? [...RIDES, 'walking' as const] : RIDES
  const details = {
    ...readTrain(form),
    km: form.read('km', optional(kilometreIn(setup, on.blockSectionId))),
    brakeVan: form.chosen('rides', places) !== 'walking',
    rides: form.chosen('rides', RIDES),
  }
  return (
    <CommandForm
      form={form}
      title={title}
      lead={t('pushBack.correct.lead')}
      command={{ type: 'correctPushBack', pushBackId: id, details }}
      back={`/push-back/${id}`}
    >
      <TrainFields />
      <TextField name="km" label={t('pushBack.km')} optional keypad="mostly-digits" />
      <Choice
        name="rides"
        label={t('pushBack.ask.rides', { lookout: t(`pushBack.lookout.${lookoutOf(request)}`) })}
        stacked
        options={optionsOf(places, (place) => t(`pushBack.rides.${place}`))}
      />
    </CommandForm>
  )
}
