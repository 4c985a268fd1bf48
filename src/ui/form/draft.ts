import { useEffect, useMemo, useState } from 'react'
import * as z from 'zod/mini'
import type { FieldName } from '../../messages/phrase'
import { MINUTE_MS } from '../../station/time'
import { kept } from '../kept'

/** A field, or one of several of a kind: `km#2`. A `list:` slot holds the keys of such rows. */
export type Slot = FieldName | `${FieldName}#${string}` | `list:${string}`
export type Texts = Partial<Record<Slot, string>>

/** A draft saves only the fields that are listed. Any other lives in memory, and a reload empties it. */
export interface KeptFields {
  kept?: readonly FieldName[]
  /** True only at the time. They outlive a reload, but not leaving the form, so none is ever found pre-selected. */
  keptUntilLeft?: readonly FieldName[]
}

const FRESH_FOR_MS = 10 * MINUTE_MS

const draftSchema = z.object({ savedAt: z.number(), texts: z.record(z.string(), z.string()) })

/** What may be saved of a form, while it is `open` or once it has been left. */
export function keptOf(
  texts: Record<string, string>,
  lists: readonly KeptFields[],
  open: boolean,
): Record<string, string> {
  const fields = lists.flatMap<string>(({ kept = [], keptUntilLeft = [] }) =>
    open ? [...kept, ...keptUntilLeft] : kept,
  )
  return Object.fromEntries(
    Object.entries(texts).filter(
      ([slot]) => slot.startsWith('list:') || fields.includes(slot.replace(/#.*/, '')),
    ),
  )
}

export interface Draft {
  texts: Texts
  set: (slot: Slot, text: string) => void
  clear: (slots: Slot[]) => void
  discard: () => void
}

/** What has been typed into a form, saved at each keystroke so that a reload loses nothing. `answered` is newer than that. */
export function useDraft(key: string, lists: readonly KeptFields[], answered: Texts = {}): Draft {
  const store = useMemo(() => kept('localStorage', `${key}:draft`, draftSchema), [key])
  const [texts, setTexts] = useState(() => {
    const saved = store.read()
    const texts = saved && keptOf(saved.texts, lists, Math.abs(Date.now() - saved.savedAt) <= FRESH_FOR_MS)
    return { ...texts, ...answered }
  })

  useEffect(
    () => () => {
      const saved = store.read()
      if (saved) store.write({ ...saved, texts: keptOf(saved.texts, lists, false) })
    },
    [store, lists],
  )

  function change(changes: Record<string, string>): void {
    setTexts((old) => ({ ...old, ...changes }))
    store.write({ savedAt: Date.now(), texts: keptOf({ ...texts, ...changes }, lists, true) })
  }

  return {
    texts,
    set: (slot, text) => change({ [slot]: text }),
    clear: (slots) => change(Object.fromEntries(slots.map((slot) => [slot, '']))),
    discard: () => {
      store.write(null)
      setTexts({})
    },
  }
}
