import type { ReactNode } from 'react'
import { Link, useLocation } from 'wouter'
import { refuse, type Refusal } from '../../kernel/refusal'
import { readPin } from '../../station/typed'
import { Choice } from '../../ui/form/Choice'
import { FormPanel } from '../../ui/form/FormPanel'
import { t } from '../../ui/words'
import { Help } from './Help'
import { PinField } from './pin-fields'
import { useStation } from './station'
import { useForm } from './use-form'
import { Writable } from './Writable'

function SignIn({ onDuty }: { onDuty: boolean }): ReactNode {
  const { desk, position, readOnly } = useStation()
  const { sm } = position.duty
  const [, navigate] = useLocation()
  const form = useForm({ staff: sm?.id ?? '' }, '#sign-in')
  const staff = position.setup.staff.filter(({ id }) => !onDuty || id === sm?.id)
  const member = staff.find(({ id }) => id === form.text('staff')) ?? staff[0]
  const pin = form.read('pin', readPin)

  async function signIn(): Promise<Refusal[]> {
    const problem = await desk.signIn(member?.id ?? '', pin)
    if (!problem) form.draft.discard()
    return problem ? [refuse(problem, [], 'pin')] : []
  }

  return (
    <FormPanel
      form={form}
      title={t('signIn.title')}
      lead={t(onDuty ? 'signIn.onDutyOnly' : 'signIn.lead', { name: sm?.name ?? '' })}
      submitLabel={t('signIn.title')}
      help={<Help on="signIn" />}
      refusals={[]}
      submittable
      onSubmit={signIn}
      onBack={() => navigate('/', { replace: true })}
    >
      {staff.length > 1 && <Choice name="staff" options={staff.map(({ id, name }) => [id, name])} />}
      <PinField of={member} />
      {readOnly !== 'newer' && (
        <div className="row">
          <Link href={`/pin/${member?.id ?? ''}`} className="button">
            {t('pin.forgotten')}
          </Link>
          <Writable>
            <Link href="/handover/alone" className="button">
              {t('handover.cannotSign')}
            </Link>
          </Writable>
        </div>
      )}
    </FormPanel>
  )
}

/** Asks for a PIN in place, and then shows the screen that was wanted. */
export function Gate({ onDuty = false, children }: { onDuty?: boolean; children: ReactNode }): ReactNode {
  const { position, signedIn } = useStation()
  return signedIn && (!onDuty || signedIn.id === position.duty.sm?.id) ? children : <SignIn onDuty={onDuty} />
}
