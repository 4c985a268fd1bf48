import { isRecord } from '../../rulebook/figures'
import { canonical, type Edition } from './edition'

type PackText = Edition['packs'][number]['text']

/** One clause, figure or piece of wording. Null is its absence. */
export interface Difference {
  /** The keys that lead to it in the pack, and the ids of list items on the way. */
  path: string[]
  isFigure: boolean
  was: string | null
  now: string | null
}

/** A whole item, such as a duty that was added, as one line. Its `id` means nothing to a reader. */
function textOf(value: unknown): string | null {
  if (value === undefined || value === null) return null
  if (Array.isArray(value)) return value.map(textOf).join('; ')
  if (!isRecord(value)) return typeof value === 'string' ? value : JSON.stringify(value)
  return Object.entries(value)
    .filter(([key]) => key !== 'id')
    .map(([key, part]) => (key === 'text' ? textOf(part) : `${wordsOf(key)}: ${textOf(part) ?? ''}`))
    .join(' · ')
}

/** A pack's key as words: `overKmph` is "over km/h". */
export const wordsOf = (key: string): string =>
  key.replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`).replace('kmph', 'km/h')

const idOf = (item: unknown): string | undefined =>
  isRecord(item) && typeof item.id === 'string' ? item.id : undefined

/** With no id, an item is a rewording of one that has most of its words. */
function isSameItem(was: unknown, now: unknown): boolean {
  if (idOf(was) ?? idOf(now)) return idOf(was) === idOf(now)
  const [before = [], after = []] = [was, now].map((item) => textOf(item)?.split(' '))
  return after.filter((word) => before.includes(word)).length * 2 > Math.max(before.length, after.length)
}

/** Items are matched by what they say, so that one which is put in shifts no other. */
function inLists(path: string[], was: unknown[], now: unknown[]): Difference[] {
  const lacking = (list: unknown[], other: unknown[]): unknown[] =>
    list.filter((item) => !other.some((one) => canonical(one) === canonical(item)))
  const [gone, come] = [lacking(was, now), lacking(now, was)]
  const changed = come.flatMap((item) => {
    const [at, id] = [gone.findIndex((one) => isSameItem(one, item)), idOf(item)]
    return between(id ? [...path, id] : path, at < 0 ? undefined : gone.splice(at, 1)[0], item)
  })
  return [...changed, ...gone.flatMap((item) => between(path, item, undefined))]
}

function between(path: string[], was: unknown, now: unknown): Difference[] {
  if (canonical(was) === canonical(now)) return []
  const whole = { path, isFigure: typeof (was ?? now) === 'number', was: textOf(was), now: textOf(now) }
  if (Array.isArray(was) && Array.isArray(now)) {
    const inItems = inLists(path, was, now)
    // Only the order differs, which can decide which limit applies.
    return inItems.length > 0 ? inItems : [whole]
  }
  if (!isRecord(was) || !isRecord(now)) return [whole]
  return Object.keys({ ...now, ...was }).flatMap((key) => between([...path, key], was[key], now[key]))
}

export interface PackDifferences {
  /** As it now is, or as it last was. */
  pack: PackText
  change: 'added' | 'removed' | 'amended'
  differences: Difference[]
}

/** What differs in the packs that the station followed at the later edition. A pack that came or went is its clauses. */
export function differencesBetween(earlier: Edition, later: Edition): PackDifferences[] {
  return later.followed.flatMap((id): PackDifferences[] => {
    const [was, now] = [earlier, later].map(({ packs }) => packs.find(({ text }) => text.id === id)?.text)
    const pack = now ?? was
    const differences =
      was && now ? between([], was, now) : between(['clauses'], was?.clauses ?? {}, now?.clauses ?? {})
    const change = !was ? 'added' : !now ? 'removed' : 'amended'
    return pack && differences.length > 0 ? [{ pack, change, differences }] : []
  })
}

const ours = (kind: string, numbers: number[]): string[] => numbers.map((number) => `${kind}.${number}`)

/** The clauses that were added or reworded between the first release and the first that recorded its rules. */
const SINCE_FIRST_RELEASE = [
  ...['XVII.I.11.x', 'GR5.22', 'SR5.23.1', 'SR5.23.2', 'SR5.23.3', 'SR5.23.4', 'SR2.03.3'],
  ...ours('Reading', [14, 16, 22, 25, 26, 27, 28, 29, 30, 31, 32]),
  ...ours('Precaution', [7, 9, 15, 17, 19, 22, 23, 24, 25, 26, 27, 28]),
]

/** For books that recorded no earlier text: all that may have changed under them, as it stands in their first edition. */
export function sinceFirstRelease({ packs, followed }: Edition): PackDifferences[] {
  return packs.flatMap(({ text: pack }): PackDifferences[] => {
    const differences = Object.entries(pack.clauses)
      .filter(([id]) => SINCE_FIRST_RELEASE.includes(id))
      .map(([id, now]) => ({ path: ['clauses', id], isFigure: false, was: null, now }))
    return followed.includes(pack.id) && differences.length > 0
      ? [{ pack, change: 'amended', differences }]
      : []
  })
}
