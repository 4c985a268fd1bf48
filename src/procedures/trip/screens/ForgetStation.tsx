import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark } from '../../../app/shared/fields'
import { useForm } from '../../../app/shared/use-form'
import { t } from '../../../messages/phrase'
import { TextField } from '../../../ui/form/TextField'

export function ForgetStation(): ReactNode {
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={t('device.forget')}
      lead={t('device.forget.lead')}
      command={{ type: 'forgetStation', reason: readRemark(form, 'reason') }}
      submitLabel={t('device.forget.submit')}
    >
      <TextField name="reason" wide chips={t('device.forget.usual').split(';')} />
    </CommandForm>
  )
}
