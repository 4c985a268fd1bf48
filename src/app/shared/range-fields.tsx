import type { ReactNode } from 'react'
import { phrase } from '../../messages/phrase'
import type { Day } from '../../station/time'
import type { Reader } from '../../station/typed'
import type { Form } from '../../ui/form/form'
import { TextField } from '../../ui/form/TextField'
import { t } from '../../ui/words'

export function readRange(form: Form, read: Reader<Day | null>): { from: Day | null; to: Day | null } {
  const from = form.read('fromDate', read)
  const to = form.read('toDate', (text) => {
    const typed = read(text)
    return from && typed.value && typed.value < from
      ? { ...typed, problem: phrase('typed.rangeBackwards') }
      : typed
  })
  return { from, to }
}

export function RangeFields({ optional }: { optional?: boolean }): ReactNode {
  return (['fromDate', 'toDate'] as const).map((name) => (
    <TextField key={name} name={name} keypad="digits" optional={optional} placeholder={t('form.dayFirst')} />
  ))
}
