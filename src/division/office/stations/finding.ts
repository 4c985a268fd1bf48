import { tidy } from '../../../station/typed'

/** Whether a station's code or name has what was typed in it. */
export function matching(typed: string): (station: { code: string; name: string }) => boolean {
  const sought = tidy(typed).toLowerCase()
  return ({ code, name }) => `${code}\n${name}`.toLowerCase().includes(sought)
}

/** The same order on every database. */
export const byCode = (one: { code: string }, other: { code: string }): number =>
  Number(one.code > other.code) - Number(one.code < other.code)
