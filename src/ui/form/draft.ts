import { useEffect, useMemo, useState } from 'react'
import * as z from 'zod/mini'
import type { FieldName } from '../../messages/phrase'
import { MINUTE_MS } from '../../station/time'
import { kept } from '../kept'

/** A field, or one of several of a kind: `km#2`. A `list:` slot holds the keys of such rows. */
export type Slot = FieldName | `${FieldName}#${string}` | `list:${string}`
export type Texts = Partial<Record<Slot, string>>

const SECRET: readonly string[] = ['pin', 'newPin', 'newPinAgain'] satisfies FieldName[]

/** True only at the time. They outlive a reload, but not leaving the form, so none is ever found pre-selected. */
const PERISHABLE: readonly string[] = [
  'acknowledged',
  'advice',
  'answer',
  'certified',
  'complete',
  'crewKnows',
  'ending',
  'engineerOnBoard',
  'knowsOfStanding',
  'shortOfSpot',
  'finding',
  'noPin',
  'noTrainBehind',
  'pointsClamped',
  'ridden',
  'routeUnchanged',
  'visibility',
  'wrongLine',
  'arrival',
  'arrivedComplete',
  'authorityGiven',
  'backInside',
  'postPn',
  'smAgrees',
  'writtenAuthority',
  'yardSafe',
  'brakeVan',
  'coupled',
  'lineClear',
  'lineOccupied',
  'noMeansWorks',
  'papers',
  'paperWithdrawn',
  'positionConfirmed',
  'propulsion',
  'reference',
  'remove',
  'retire',
  'routeSet',
  'sectionClear',
  'signature',
  'standsComplete',
  'takeOffLine',
  'trailingEnd',
  'unusedHandedBack',
  'unusedWithdrawn',
  'yardClear',
  'pn',
  'theirPn',
  'time',
  'date',
  'leftAt',
  'arrivedAt',
  'lastMove',
  'serial',
  'holdsAuthority',
  'inRed',
] satisfies FieldName[]
const FRESH_FOR_MS = 10 * MINUTE_MS

const draftSchema = z.object({ savedAt: z.number(), texts: z.record(z.string(), z.string()) })

const without = (texts: Record<string, string>, slots: readonly string[]): Record<string, string> =>
  Object.fromEntries(Object.entries(texts).filter(([slot]) => !slots.includes(slot.replace(/#.*/, ''))))

export interface Draft {
  texts: Texts
  set: (slot: Slot, text: string) => void
  clear: (slots: Slot[]) => void
  discard: () => void
}

/** What has been typed into a form, saved at each keystroke so that a reload loses nothing. PINs are never saved. */
export function useDraft(key: string): Draft {
  const store = useMemo(() => kept('localStorage', `${key}:draft`, draftSchema), [key])
  const [texts, setTexts] = useState(() => {
    const saved = store.read()
    return saved
      ? without(saved.texts, Math.abs(Date.now() - saved.savedAt) > FRESH_FOR_MS ? PERISHABLE : [])
      : {}
  })

  useEffect(
    () => () => {
      const saved = store.read()
      if (saved) store.write({ ...saved, texts: without(saved.texts, PERISHABLE) })
    },
    [store],
  )

  function change(changes: Record<string, string>): void {
    setTexts((old) => ({ ...old, ...changes }))
    store.write({ savedAt: Date.now(), texts: without({ ...texts, ...changes }, SECRET) })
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
