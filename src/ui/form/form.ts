import { createContext, use, type Context } from 'react'
import type { Refusal } from '../../kernel/refusal'
import type { FieldName } from '../../messages/phrase'
import type { Reader, Typed } from '../../station/typed'
import { t } from '../words'
import type { Draft, Slot, Texts } from './draft'

/** A draft for the length of one render. Reading a field notes what is wrong with it, for the field to show. */
export class Form {
  readonly notes: Map<Slot, Typed<unknown>> = new Map()

  constructor(
    readonly draft: Draft,
    private readonly defaults: Texts,
  ) {}

  text(slot: Slot): string {
    return this.draft.texts[slot] ?? this.defaults[slot] ?? ''
  }

  ticked(slot: Slot): boolean {
    return this.text(slot) === 'yes'
  }

  list(slot: Slot): string[] {
    return this.text(slot).split(',').filter(Boolean)
  }

  /** The option chosen, or null while the question is open. */
  chosen<const Option extends string>(slot: Slot, options: readonly Option[]): Option | null {
    return options.find((option) => option === this.text(slot)) ?? null
  }

  read<Value>(slot: Slot, reader: Reader<Value>): Value {
    const typed = reader(this.text(slot))
    this.notes.set(slot, typed)
    return typed.value
  }

  get faulty(): Slot[] {
    return [...this.notes].filter(([, { problem }]) => problem).map(([slot]) => slot)
  }
}

export interface FormState {
  form: Form
  refusals: Refusal[]
  /** Whether the user has tried to submit. Until then, nothing is said about fields left empty. */
  attempted: boolean
  /** Takes the cursor from a finished field to the next that has to be typed. */
  moveOn?: (finished: Slot) => void
}

export const FormContext: Context<FormState | null> = createContext<FormState | null>(null)

export function useFormState(): FormState {
  const state = use(FormContext)
  if (!state) throw new Error('A field must be inside a form')
  return state
}

export const labelOf = (slot: Slot): string => t(`field.${slot.split('#')[0] as FieldName}`)
