import type { ReactNode } from 'react'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { TextField } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'
import { readSteepLines, steepLinesText } from '../steep-lines'
import { SetupForm } from './SetupForm'

export function SteepLinesForm(): ReactNode {
  const { setup } = useStation().position
  const form = useForm({ steepLines: steepLinesText(setup.steepLines ?? []) })
  return (
    <SetupForm
      form={form}
      title={t('setup.steep')}
      lead={t('setup.steep.lead')}
      setup={{ ...setup, steepLines: form.read('steepLines', readSteepLines) }}
      submitLabel={t('save')}
    >
      <TextField name="steepLines" lines={5} hint={t('setup.steep.form')} />
    </SetupForm>
  )
}
