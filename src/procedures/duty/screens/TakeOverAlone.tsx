import { useState, type ReactNode } from 'react'
import { Link } from 'wouter'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark } from '../../../app/shared/fields'
import { NewPinFields, PinField, readNewPin } from '../../../app/shared/pin-fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { staffWith, type Staff } from '../../../station/setup'
import { readName, readOneOf, readPin } from '../../../station/typed'
import { Clause } from '../../../ui/Clause'
import { Choice, type Option } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { say, t } from '../../../ui/words'
import { everyone } from '../..'
import { statementOf } from '../statement'
import { DeclarationToSign, FingerSignature, readFingerSignature } from './signing'

export function TakeOverAlone(): ReactNode {
  const { position } = useStation()
  const { setup, duty } = position
  const [newId] = useState(() => crypto.randomUUID())
  const form = useForm()
  const listed = staffWith(setup, 'sm').filter(({ id }) => id !== duty.sm?.id)
  const options: Option[] = [
    ...listed.map(({ id, name }): Option => [id, name]),
    ['relief', t('handover.notListed')],
  ]
  const chosen = form.read('reliever', readOneOf(options.map(([id]) => id)))
  const known = listed.find(({ id }) => id === chosen)
  const joins = chosen === 'relief'
  const reliever: Staff = known ?? {
    id: newId,
    name: joins ? form.read('fullName', readName) : '',
    roles: ['sm'],
  }
  return (
    <CommandForm
      form={form}
      title={t('handover.alone.title')}
      lead={
        <>
          {t('handover.alone.lead', { name: duty.sm?.name ?? '' })} <Clause of={['Reading.10']} />
        </>
      }
      command={{
        type: 'takeOverAlone',
        reliever,
        readAt: position.entries,
        reason: readRemark(form, 'reason'),
        signature: readFingerSignature(form),
      }}
      proof={known && { staffId: known.id, pin: form.read('pin', readPin) }}
      newPin={joins ? readNewPin(form) : undefined}
      submitLabel={t('handover.takeOver.submit')}
    >
      <DeclarationToSign statement={statementOf({ position, everyone }, say)} />
      <TextField name="reason" label={t('handover.alone.reason')} wide />
      <Choice name="reliever" options={options} />
      {known && <PinField of={known} />}
      {known && (
        <p>
          <Link href={`/pin/${known.id}`} className="link">
            {t('pin.forgotten')}
          </Link>
        </p>
      )}
      {joins && <TextField name="fullName" wide />}
      {joins && <NewPinFields />}
      <FingerSignature name={reliever.name} />
    </CommandForm>
  )
}
