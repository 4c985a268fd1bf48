import type { ReactNode } from 'react'
import { readRemark, readWho } from '../../../app/shared/fields'
import type { Recalled, Trial } from '../../../kernel/put-right/recall'
import { Clause } from '../../../ui/Clause'
import { Choice, optionsOf, Tick } from '../../../ui/form/Choice'
import { Form, useFormState } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { say, t } from '../../../ui/words'
import { wordsNeeded, type Explained } from '../common'
import { WHYS, type Why } from '../facts'

// Why an entry is put right, and on whose word.

export function readAccount(form: Form, { entry }: Recalled): Explained {
  const why = form.chosen('why', WHYS)
  return {
    entry,
    why,
    reason: why === 'other' ? readRemark(form, 'reason') : '',
    word: { reportedBy: readWho(form, 'wordOf'), given: form.ticked('wordGiven') },
  }
}

export function AccountFields({ trial, whys }: { trial: Trial | null; whys: readonly Why[] }): ReactNode {
  const { form } = useFormState()
  const words = wordsNeeded(trial)
  return (
    <>
      {words.length > 0 && (
        <>
          <div className="because">
            <strong>{t('putRight.wordNeeded')}</strong>
            {words.map(({ word, clauses }, index) => (
              <p key={index}>
                {say(word)} <Clause of={clauses} />
              </p>
            ))}
          </div>
          <TextField name="wordOf" wide />
          <Tick name="wordGiven" />
        </>
      )}
      <Choice name="why" options={optionsOf(whys, (why) => t(`why.${why}`))} />
      {form.text('why') === 'other' && <TextField name="reason" wide />}
    </>
  )
}
