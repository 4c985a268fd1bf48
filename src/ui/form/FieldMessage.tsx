import type { ReactNode } from 'react'
import type { Refusal } from '../../kernel/refusal'
import { Clause } from '../Clause'
import { say } from '../words'
import type { Slot } from './draft'
import { useFormState, type FormState } from './form'

/** Half-typed text and empty fields are not criticised. A rule that refuses an answer is cited at once. */
function faultIn({ form, refusals, attempted }: FormState, slot: Slot, typing: boolean): Refusal | undefined {
  const problem = form.notes.get(slot)?.problem
  const unreadable = problem && { reason: problem, clauses: [] }
  const refusal = refusals.find(({ field }) => field === slot)
  if (form.text(slot) === '') return attempted ? (refusal ?? unreadable) : undefined
  if (unreadable) return attempted || !typing ? unreadable : undefined
  return attempted || (slot in form.draft.texts && refusal?.reason.key !== 'refusal.needed')
    ? refusal
    : undefined
}

/** What to say beside a field. */
export function useFieldMessage(
  slot: Slot,
  id: string,
  typing = false,
): { invalid: boolean; node: ReactNode } {
  const state = useFormState()
  const fault = faultIn(state, slot, typing)
  const warning = !typing && state.form.notes.get(slot)?.warning
  const node = fault ? (
    <p id={id} className="problem" role="alert">
      {say(fault.reason)} <Clause of={fault.clauses} />
    </p>
  ) : (
    warning && (
      <p id={id} className="warning">
        {say(warning)}
      </p>
    )
  )
  return { invalid: fault !== undefined, node }
}
