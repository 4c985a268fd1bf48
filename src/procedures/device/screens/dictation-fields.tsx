import type { ReactNode } from 'react'
import { placeName, reversed, type Hop } from '../../../station/lines'
import type { Setup } from '../../../station/setup'
import type { Instant } from '../../../station/time'
import { optional } from '../../../station/typed'
import { readDay, readTimeHeard } from '../../../station/typed-time'
import { Choice } from '../../../ui/form/Choice'
import { useFormState, type Form } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'
import type { Dictation } from '../write-authority'

// "The last Pilot left … and has arrived into … at … hrs", as the SM reads it out.

const WAYS = ['same', 'opposite', 'none'] as const

export function readLastMove(form: Form, hop: Hop, now: Instant): Dictation['lastMove'] {
  const way = form.chosen('lastMove', WAYS)
  if (way === null || way === 'none') return way
  const { from, to } = way === 'same' ? hop : reversed(hop)
  return { from, to, at: form.read('arrivedAt', readTimeHeard(now, form.read('date', optional(readDay)))) }
}

export function LastMoveFields({ line, hop }: { line: Setup; hop: Hop }): ReactNode {
  const way = useFormState().form.chosen('lastMove', WAYS)
  const words = ({ from, to }: Hop): string =>
    t('dictation.move', { from: placeName(line, from), to: placeName(line, to) })
  return (
    <>
      <Choice
        name="lastMove"
        label={t('dictation.lastPilot')}
        stacked
        options={[
          ['opposite', words(reversed(hop))],
          ['same', words(hop)],
          ['none', t('dictation.none')],
        ]}
      />
      {way !== null && way !== 'none' && (
        <div className="pair">
          <TextField name="arrivedAt" keypad="digits" />
          <TextField name="date" label={t('dictation.date')} keypad="digits" />
        </div>
      )}
    </>
  )
}
