import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { t } from '../../../messages/phrase'
import { placeName } from '../../../station/lines'
import { dayOf, timeSeenFrom } from '../../../station/time'
import { readLine, readOneOf } from '../../../station/typed'
import { Clause } from '../../../ui/Clause'
import { Choice, type Option } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { pilotName } from '../pilot'

export function TakeBack(): ReactNode {
  const { setup, arrivals } = useStation().position
  const today = dayOf(useNow())
  const form = useForm()
  const options = arrivals.map(({ before, place, at }): Option => [
    String(before.id),
    t('takeBack.option', {
      pilot: pilotName(before),
      place: placeName(setup, place),
      time: timeSeenFrom(today, at),
    }),
  ])
  const pilotId = Number(form.read('pilot', readOneOf(options.map(([id]) => id))))
  return (
    <CommandForm
      form={form}
      title={t('outOfCourse.take-back')}
      lead={
        <>
          {t(options.length > 0 ? 'takeBack.lead' : 'takeBack.none')} <Clause of={['Precaution.7']} />
        </>
      }
      command={{ type: 'takeBackArrival', pilotId, reason: form.read('reason', readLine) }}
      submitLabel={t('takeBack.submit')}
    >
      <Choice name="pilot" label={t('takeBack.which')} options={options} stacked />
      <TextField name="reason" wide />
    </CommandForm>
  )
}
