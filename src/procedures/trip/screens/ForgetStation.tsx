import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark } from '../../../app/shared/fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { usualAnswers } from '../../../ui/form/chips'
import { Choice, optionsOf } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'

export function ForgetStation(): ReactNode {
  const names = useStation().position.stations.map(({ name }) => name)
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={t('device.forget')}
      lead={t('device.forget.lead')}
      command={{
        type: 'forgetStation',
        reason: readRemark(form, 'reason'),
        station: form.chosen('knownStation', names) ?? undefined,
      }}
      submitLabel={t('device.forget.submit')}
    >
      {names.length > 1 && <Choice name="knownStation" options={optionsOf(names, (name) => name)} />}
      <TextField name="reason" wide chips={usualAnswers('device.forget.usual')} />
    </CommandForm>
  )
}
