import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { PinField } from '../../../app/shared/pin-fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { personOf, staffWith } from '../../../station/setup'
import { optional, readName, readNote, readOneOf, readPin } from '../../../station/typed'
import { Choice, type Option } from '../../../ui/form/Choice'
import { readSignature, SignatureField } from '../../../ui/form/SignatureField'
import { TextField } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'

export function Remark(): ReactNode {
  const listed = staffWith(useStation().position.setup, 'inspector')
  const form = useForm()
  const options: Option[] = [
    ...listed.map(({ id, name }): Option => [id, name]),
    ['visitor', t('inspect.visitor')],
  ]
  const chosen = listed.length > 0 ? form.read('inspector', readOneOf(options.map(([id]) => id))) : 'visitor'
  const known = listed.find(({ id }) => id === chosen)
  const visits = chosen === 'visitor'
  const inspector = known
    ? personOf(known)
    : { id: null, name: visits ? form.read('fullName', readName) : '' }
  return (
    <CommandForm
      form={form}
      title={t('inspect.remark')}
      lead={t('inspect.remark.lead')}
      command={{
        type: 'remarkOnInspection',
        inspector,
        designation: form.read('designation', optional(readName)) ?? '',
        text: form.read('remark', readNote),
        signature: visits ? form.read('signature', readSignature) || null : null,
      }}
      proof={known && { staffId: known.id, pin: form.read('pin', readPin) }}
      submitLabel={t('inspect.remark.submit')}
      back="/inspect"
      next="/diary"
    >
      <TextField name="remark" lines={4} />
      {listed.length > 0 && <Choice name="inspector" options={options} />}
      {visits && <TextField name="fullName" />}
      <TextField name="designation" optional />
      {known && <PinField of={known} />}
      {visits && <SignatureField label={t('field.signature')} name={inspector.name} />}
    </CommandForm>
  )
}
