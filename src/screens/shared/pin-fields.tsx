import type { ReactNode } from 'react'
import { phrase, t } from '../../messages/phrase'
import { FIRST_SERIES } from '../../protocols/papers/serials'
import { readPin } from '../../station/typed'
import type { Form } from '../../ui/form/form'
import { TextField } from '../../ui/form/TextField'
import { useStation } from '../app/station'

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

export function PinField({ of: name }: { of: string | undefined }): ReactNode {
  const { practice, position } = useStation()
  const hint = practice && position.serials.series === FIRST_SERIES ? t('practice.pin') : undefined
  return (
    <TextField name="pin" label={name ? t('form.pinOf', { name }) : undefined} keypad="secret" hint={hint} />
  )
}
