import type { ReactNode } from 'react'
import { Redirect, useLocation } from 'wouter'
import { CommandForm } from '../../../app/shared/CommandForm'
import { Help } from '../../../app/shared/Help'
import { NewPinFields, PinField, readNewPin, useHasPin } from '../../../app/shared/pin-fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { replacePinWhileRetired } from '../../../desk/retired-pin'
import type { Submission } from '../../../desk/submission'
import { whyStopped } from '../../../journal/format/refused'
import { refuse, type Refusal } from '../../../kernel/refusal'
import { hasRole } from '../../../station/setup'
import { readLine, readOneOf, readPin } from '../../../station/typed'
import { Clause } from '../../../ui/Clause'
import { Choice, type Option } from '../../../ui/form/Choice'
import { FormPanel, type PanelProps } from '../../../ui/form/FormPanel'
import { TextField } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'
import { mayVouch } from '../pins'

const NOBODY = 'nobody'

type Props = PanelProps & Omit<Submission, 'id'> & { newPin: string; next: string }

function WhileRetired({ command, proof, newPin, next, ...panel }: Props): ReactNode {
  const { desk } = useStation()
  const [, navigate] = useLocation()

  function leave(): void {
    panel.form.draft.discard()
    navigate(next, { replace: true })
  }

  async function submit(): Promise<Refusal[]> {
    const refusals = await replacePinWhileRetired(desk, { command, proof, newPin }).catch(
      (error: unknown) => [refuse(whyStopped(error), [])],
    )
    if (refusals.length === 0) leave()
    return refusals
  }

  return (
    <FormPanel
      {...panel}
      help={<Help on="setPin" />}
      refusals={[]}
      submittable
      onSubmit={submit}
      onBack={leave}
    />
  )
}

export function SetPin({ staffId }: { staffId?: string }): ReactNode {
  const { position, signedIn, readOnly } = useStation()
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

  if (position.device || (readOnly && readOnly !== 'retired')) return <Redirect to="/" replace />

  const Panel = readOnly === 'retired' ? WhileRetired : CommandForm
  return (
    <Panel
      form={form}
      title={t('pin.title')}
      lead={t(readOnly ? 'pin.lead.retired' : 'pin.lead')}
      command={{ type: 'setPin', staffId: owner, voucherId: voucher?.id ?? null, informed }}
      proof={voucher && { staffId: voucher.id, pin: form.read('pin', readPin) }}
      newPin={readNewPin(form)}
      submitLabel={t('pin.submit')}
      next={readOnly ? '/' : '/sign-in'}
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
    </Panel>
  )
}
