import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { CommandForm } from '../../../app/shared/CommandForm'
import { PinField } from '../../../app/shared/pin-fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { staffWith } from '../../../station/setup'
import { readPin } from '../../../station/typed'
import { Clause } from '../../../ui/Clause'
import { Choice } from '../../../ui/form/Choice'
import { useTopOn } from '../../../ui/use-top'
import { say, t } from '../../../ui/words'
import { everyone } from '../..'
import { HANDOVER_CLAUSES } from '../commands'
import type { DutyState } from '../state'
import { statementOf } from '../statement'
import { DeclarationToSign, FingerSignature, readFingerSignature } from './signing'

function Declare(): ReactNode {
  const { position } = useStation()
  const [{ sm }, { phase }] = [position.duty, position.handover]
  const form = useForm({}, '#declare')
  return (
    <CommandForm
      form={form}
      title={t('handover.declare.title')}
      lead={
        <>
          {t(phase === 'declarationOutOfDate' ? 'turn.declarationOutOfDate' : 'handover.declare.lead')}{' '}
          <Clause of={HANDOVER_CLAUSES} />
        </>
      }
      command={{ type: 'declare', readAt: position.entries, signature: readFingerSignature(form) }}
      proof={{ staffId: sm?.id ?? '', pin: form.read('pin', readPin) }}
      submitLabel={t('handover.declare.submit')}
      next="/handover"
    >
      <DeclarationToSign statement={statementOf({ position, everyone }, say)} />
      <PinField of={sm} />
      <FingerSignature name={sm?.name ?? ''} />
      <p>
        <Link href="/handover/alone" className="button">
          {t('handover.cannotSign')}
        </Link>
      </p>
    </CommandForm>
  )
}

function TakeOver({
  declaration,
}: {
  declaration: NonNullable<DutyState['handover']['declaration']>
}): ReactNode {
  const { setup, duty } = useStation().position
  const relievers = staffWith(setup, 'sm').filter(({ id }) => id !== duty.sm?.id)
  const form = useForm({ reliever: relievers.length === 1 ? relievers[0]?.id : '' }, '#take-over')
  const reliever = relievers.find(({ id }) => id === form.text('reliever'))
  return (
    <CommandForm
      form={form}
      title={t('handover.takeOver.title')}
      lead={
        <>
          {t('handover.takeOver.lead', { name: duty.sm?.name ?? '' })}{' '}
          <Clause of={['Reading.10', ...HANDOVER_CLAUSES]} />
        </>
      }
      command={{ type: 'takeOver', relieverId: reliever?.id ?? '', signature: readFingerSignature(form) }}
      proof={{ staffId: reliever?.id ?? '', pin: form.read('pin', readPin) }}
      submitLabel={t('handover.takeOver.submit')}
    >
      <DeclarationToSign {...declaration} />
      <Choice name="reliever" options={relievers.map(({ id, name }) => [id, name])} />
      <PinField of={reliever} />
      <FingerSignature name={reliever?.name ?? ''} />
      <div className="row">
        <Link href={`/pin/${reliever?.id ?? ''}`} className="button">
          {t('pin.forgotten')}
        </Link>
        <Link href="/setup/staff" className="button">
          {t('handover.notListed')}
        </Link>
      </div>
    </CommandForm>
  )
}

export function Handover(): ReactNode {
  const { declaration } = useStation().position.handover
  // The reliever reads from the top, wherever the outgoing SM signed.
  useTopOn(declaration !== null)
  return declaration ? <TakeOver declaration={declaration} /> : <Declare />
}
