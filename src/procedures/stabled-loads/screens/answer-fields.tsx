import type { ReactNode } from 'react'
import { readWho } from '../../../app/shared/fields'
import { SecuringField } from '../../../app/shared/securing-field'
import { useStation } from '../../../app/shared/station'
import { Choice } from '../../../ui/form/Choice'
import { Form } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { say, t } from '../../../ui/words'
import { checkPhrase } from '../load'
import { clauseFor } from '../pack'
import type { LoadCheck } from '../state'

const ANSWERS = ['secured', 'not-confirmed'] as const

export function readAnswer(form: Form): { made: string[]; secured: boolean | null; by: string } {
  const answer = form.chosen('securing', ANSWERS)
  return {
    made: form.list('checksMade'),
    secured: answer && answer === 'secured',
    by: readWho(form, 'answeredBy'),
  }
}

export function AnswerFields({ checks }: { checks: Omit<LoadCheck, 'made'>[] }): ReactNode {
  const { setup } = useStation().position
  return (
    <>
      <Choice
        name="checksMade"
        several
        stacked
        clause={clauseFor(setup, 'load')}
        options={checks.map(({ id, text }) => [id, say(checkPhrase(id, text))])}
      />
      <SecuringField among={ANSWERS} />
      <TextField name="answeredBy" placeholder={t('form.nameAndPost')} />
    </>
  )
}
