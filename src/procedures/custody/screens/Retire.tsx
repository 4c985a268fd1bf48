import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { PinField } from '../../../app/shared/pin-fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { readPin } from '../../../station/typed'
import { Tick } from '../../../ui/form/Choice'
import { t } from '../../../ui/words'

export function Retire(): ReactNode {
  const { sm } = useStation().position.duty
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={t('retire.title')}
      lead={t('retire.lead')}
      command={{ type: 'retireTablet', confirmed: form.ticked('retire') }}
      proof={{ staffId: sm?.id ?? '', pin: form.read('pin', readPin) }}
      submitLabel={t('retire.submit')}
      back="/backup"
      next="/"
    >
      <Tick name="retire" clause="Precaution.20" />
      <PinField of={sm} />
    </CommandForm>
  )
}
