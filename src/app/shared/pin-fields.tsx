import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { staffWithPins } from '../../journal/dexie/pins'
import { FIRST_SERIES } from '../../kernel/position'
import { phrase } from '../../messages/phrase'
import type { Person } from '../../station/setup'
import { readPin } from '../../station/typed'
import type { Form } from '../../ui/form/form'
import { TextField } from '../../ui/form/TextField'
import { t } from '../../ui/words'
import { useStation } from './station'

export function readNewPin(form: Form): string {
  const pin = form.read('newPin', readPin)
  form.read('newPinAgain', (text) => {
    const again = readPin(text)
    return again.problem || again.value === pin ? again : { ...again, problem: phrase('typed.pinsDiffer') }
  })
  return pin
}

export function NewPinFields(): ReactNode {
  return (
    <>
      <TextField name="newPin" keypad="secret" hint={t('typed.pin')} />
      <TextField name="newPinAgain" keypad="secret" />
    </>
  )
}

export function PinField({ of: member }: { of: Person | null | undefined }): ReactNode {
  const { practice, position, readOnly } = useStation()
  const hint = practice && position.serials.series === FIRST_SERIES ? t('practice.pin') : undefined
  const hasPin = useHasPin()
  const lacking = member?.id && !hasPin(member.id) && member
  return (
    <TextField
      name="pin"
      label={member ? t('form.pinOf', { name: member.name }) : undefined}
      keypad="secret"
      hint={hint}
    >
      {lacking && !readOnly && (
        <p className="warning">
          {t('pin.notSet', { name: lacking.name })}{' '}
          <Link href={`/pin/${lacking.id}`} className="link">
            {t('pin.submit')}
          </Link>
        </p>
      )}
    </TextField>
  )
}

/** After a restore, or an imported set-up, some staff have none. */
export function useHasPin(): (staffId: string) => boolean {
  const { database } = useStation().desk
  const ids = useLiveQuery(() => staffWithPins(database), [database])
  return (staffId) => ids?.includes(staffId) ?? true
}
