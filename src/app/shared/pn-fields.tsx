import { use, useState, type ReactNode } from 'react'
import type { Phrase } from '../../messages/phrase'
import { isSamePn, pnInWords, readPn } from '../../station/private-number'
import type { Means, Setup } from '../../station/setup'
import { optional } from '../../station/typed'
import { Choice, optionsOf } from '../../ui/form/Choice'
import { useFormState, type Form } from '../../ui/form/form'
import { TextField } from '../../ui/form/TextField'
import { say, t } from '../../ui/words'
import { MessagesContext, ReadBack } from './ReadBack'
import { useStation } from './station'

export const readOwnPn = (form: Form, { pnSource }: Setup): string =>
  pnSource === 'tablet' ? '' : form.read('pn', readPn)

/** One's own PN. One that repeats the last can be cancelled in the ledger without leaving the form. */
export function OwnPnField(): ReactNode {
  const { desk, position } = useStation()
  const { form } = useFormState()
  const { given } = use(MessagesContext)
  const [problem, setProblem] = useState<Phrase | null>(null)
  if (position.setup.pnSource === 'tablet')
    return (
      <div className="field">
        <span className="label">{t('field.pn')}</span>
        <p>{t('form.pnDrawn')}</p>
      </div>
    )

  const pn = readPn(form.text('pn')).value
  async function cancel(): Promise<void> {
    const { refusals } = await desk.submit({
      id: `same-pn-${position.entries}`,
      command: { type: 'cancelPn', pn, reason: '' },
    })
    setProblem(refusals[0]?.reason ?? null)
    if (refusals.length === 0) form.draft.set('pn', '')
  }
  return (
    <TextField name="pn" label={t('form.pnFromSheet')} keypad="digits" echo={pnInWords(pn)}>
      <ReadBack about={given} pn={pn} />
      {isSamePn(pn, position.pns.lastGiven) && (
        <div className="chips">
          <button type="button" className="button" onClick={() => void cancel()}>
            {t('form.cancelSamePn', { pn })}
          </button>
          {problem && <p className="problem">{say(problem)}</p>}
        </div>
      )}
    </TextField>
  )
}

export function TheirPnField({ from }: { from: string }): ReactNode {
  const { form } = useFormState()
  const { received } = use(MessagesContext)
  const pn = readPn(form.text('theirPn')).value
  return (
    <TextField name="theirPn" label={t('form.pnFrom', { name: from })} keypad="digits" echo={pnInWords(pn)}>
      <ReadBack about={received} pn={pn} />
    </TextField>
  )
}

export const readPnIfAny = (form: Form): string | null => form.read('theirPn', optional(readPn))

/** For a message that may come without a PN. */
export function PnIfAnyField(): ReactNode {
  const { form } = useFormState()
  return (
    <TextField name="theirPn" optional keypad="digits" echo={pnInWords(readPn(form.text('theirPn')).value)} />
  )
}

export function MeansField({ among, label }: { among: readonly Means[]; label?: string }): ReactNode {
  return <Choice name="means" label={label} options={optionsOf(among, (means) => t(`means.${means}`))} />
}
