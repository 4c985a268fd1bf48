import { useEffectEvent, useLayoutEffect, useState, type RefObject } from 'react'
import type { Slot } from './draft'

/** The next field after `after` that is still needed and is answered by typing. */
export function nextToType(
  form: HTMLElement | null,
  needed: Slot[],
  after?: string,
): HTMLElement | undefined {
  const fields = [...(form?.querySelectorAll<HTMLElement>('[data-field]') ?? [])]
  return fields
    .slice(fields.findIndex(({ dataset }) => dataset.field === after) + 1)
    .filter(({ dataset }) => needed.some((slot) => slot === dataset.field))
    .flatMap((field) => field.querySelector<HTMLInputElement>('.box > input') ?? [])
    .find(({ value }) => value === '')
}

/** Saves the tap into a field. Gives the function that moves the cursor on from a field that is finished. */
export function useCursor(
  form: RefObject<HTMLElement | null>,
  needed: Slot[],
  atOnce: boolean,
): (finished: Slot) => void {
  const [wanted, setWanted] = useState<{ after?: Slot } | null>(atOnce ? {} : null)
  // Once drawn, since an answer may add or take away the field that comes next.
  const move = useEffectEvent((after?: Slot) => nextToType(form.current, needed, after)?.focus())
  useLayoutEffect(() => {
    if (wanted) move(wanted.after)
  }, [wanted])
  return (after) => setWanted({ after })
}
