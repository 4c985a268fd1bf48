import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readWhen, WhenField } from '../../../app/shared/fields'
import { useForm } from '../../../app/shared/use-form'
import { readNote } from '../../../station/typed'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'

export function WriteNote(): ReactNode {
  const form = useForm()
  const happenedAt = readWhen(form, useNow())
  return (
    <CommandForm
      form={form}
      title={t('note.title')}
      command={{ type: 'writeNote', text: form.read('note', readNote), happenedAt }}
      back="/diary"
    >
      <TextField name="note" lines={5} />
      <WhenField />
    </CommandForm>
  )
}
