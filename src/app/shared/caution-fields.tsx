import type { ReactNode } from 'react'
import { readKilometre } from '../../station/kilometre'
import type { Caution } from '../../station/setup'
import { readLine, readSpeed } from '../../station/typed'
import type { Form } from '../../ui/form/form'
import { TextField } from '../../ui/form/TextField'
import { t } from '../../ui/words'

export function readCaution(form: Form, row: string): Caution {
  return {
    km: form.read(`km#${row}`, readKilometre),
    speedKmph: form.read(`speed#${row}`, readSpeed),
    reason: form.read(`reason#${row}`, readLine),
  }
}

export function CautionFields({ row }: { row: string }): ReactNode {
  return (
    <>
      <TextField name={`km#${row}`} keypad="mostly-digits" placeholder={t('form.km.example')} />
      <TextField name={`speed#${row}`} label={t('form.restrictedSpeed')} keypad="digits" />
      <TextField name={`reason#${row}`} wide />
    </>
  )
}
