import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { NewPinFields, PinField, readNewPin, useHasPin } from '../../../app/shared/pin-fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { t } from '../../../messages/phrase'
import { hasRole } from '../../../station/setup'
import { readLine, readOneOf, readPin } from '../../../station/typed'
import { Clause } from '../../../ui/Clause'
import { Choice, type Option } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { mayVouch } from '../pins'

const NOBODY = 'nobody'

export function SetPin({ staffId }: { staffId?: string }): ReactNode {
  const { position, signedIn } = useStation()
  const { setup } = position
  const form = useForm({ staff: staffId ?? signedIn?.id })
  const owner = form.text('staff')
  const hasPin = useHasPin()
  const vouchers = setup.staff.filter(({ id }) => hasPin(id) && mayVouch(setup, id, owner))
  const options: Option[] = [
    ...vouchers.map(({ id, name }): Option => [id, id === owner ? t('pin.knowOld') : name]),
    ...(hasRole(setup, owner, 'sm') ? [[NOBODY, t('pin.nobody')] as const] : []),
  ]
  const choice = form.read('voucher', readOneOf(options.map(([id]) => id)))
  const voucher = vouchers.find(({ id }) => id === choice)
  const informed = choice === NOBODY ? form.read('informed', readLine) : ''

  return (
    <CommandForm
      form={form}
      title={t('pin.title')}
      lead={t('pin.lead')}
      command={{ type: 'setPin', staffId: owner, voucherId: voucher?.id ?? null, informed }}
      proof={voucher && { staffId: voucher.id, pin: form.read('pin', readPin) }}
      newPin={readNewPin(form)}
      submitLabel={t('pin.submit')}
      next="/sign-in"
    >
      <Choice name="staff" label={t('pin.whose')} options={setup.staff.map(({ id, name }) => [id, name])} />
      <Choice name="voucher" options={options} />
      {voucher && <PinField of={voucher} />}
      {voucher && voucher.id !== owner && (
        <p className="quiet">
          {t('pin.irregular')} <Clause of={['Precaution.24']} />
        </p>
      )}
      {choice === NOBODY && <TextField name="informed" wide hint={t('pin.informed')} />}
      <h2>{t('field.newPin')}</h2>
      <NewPinFields />
    </CommandForm>
  )
}
