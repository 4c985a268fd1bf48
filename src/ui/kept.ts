import type * as z from 'zod/mini'

/** A small value in Web Storage. None of them is a record, so a store that is full or blocked is no error. */
export interface Kept<Value> {
  read(): Value | null
  write(value: Value | null): void
}

const PREFIX = 'station-desk:'

export function kept<Value>(
  store: 'localStorage' | 'sessionStorage',
  key: string,
  schema: z.ZodMiniType<Value>,
): Kept<Value> {
  return {
    read() {
      try {
        const text = window[store].getItem(PREFIX + key)
        return text === null ? null : (schema.safeParse(JSON.parse(text)).data ?? null)
      } catch {
        return null
      }
    },
    write(value) {
      try {
        if (value === null) window[store].removeItem(PREFIX + key)
        else window[store].setItem(PREFIX + key, JSON.stringify(value))
      } catch {
        // The value is still on the screen; it only will not survive a reload.
      }
    },
  }
}

export function forgetAll(keyPrefix: string): void {
  for (const store of [localStorage, sessionStorage])
    for (const key of Object.keys(store)) if (key.startsWith(PREFIX + keyPrefix)) store.removeItem(key)
}
