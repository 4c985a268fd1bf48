// No text may reorder what stands beside it. The joiners that Indian scripts need are left alone.

/** Overrides, embeddings, isolates and right-to-left marks. */
const CONTROLS = /[\u061C\u200F\u202A-\u202E\u2066-\u2069]/g
const RIGHT_TO_LEFT = /[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u
const LEFT_TO_RIGHT_MARK = '\u200E'

export const withoutControls = (text: string): string => text.replace(CONTROLS, '')

/** Urdu letters would draw a number that follows them into their own direction, so a mark closes them off. */
export function selfContained(raw: string): string {
  const text = withoutControls(raw).trim()
  return RIGHT_TO_LEFT.test(text) && !text.endsWith(LEFT_TO_RIGHT_MARK) ? text + LEFT_TO_RIGHT_MARK : text
}

/** Parses JSON from storage, a file or a code, with each of its texts made safe. */
export function parseText(json: string, safe: (text: string) => string = withoutControls): unknown {
  // A reviver is slow, and nearly every entry is plain.
  if (safe === withoutControls && json.search(CONTROLS) < 0 && !json.includes('\\u')) return JSON.parse(json)
  return JSON.parse(json, (_, value: unknown) => (typeof value === 'string' ? safe(value) : value))
}
