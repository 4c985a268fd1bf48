import { hasGoodCheckDigit } from '../vehicle-number'

/** A number, and where it lies in its line. */
export interface Found {
  number: string
  from: number
  to: number
}

const DIGITS = 11
/** Shorter than this, a figure beside a wagon's number is a weight or a serial number. */
const OLDER_DIGITS = 5

const NOT_WAGONS = new RegExp(
  [
    // Dates and times
    /(?<![\d./-])(?:\d\d?([./-])\d\d?\1(?:20)?\d\d|20\d\d-\d\d-\d\d)(?![./-]?\d)|\d\d?:\d\d(?::\d\d)?/,
    // Numbers whose label says what they are
    /\b(?:fnr|rr|invoice|mob(?:ile)?|ph(?:one)?|cug|rake ?id)(?: ?(?:no|number))?[ .:#\t-]*\d+/,
    /\b(?:train|loco|engine|rake)(?: ?(?:no|number))?[ .:#\t-]*\d{1,6}(?![ -]?\d)/,
    // Weights
    /(?<![\d.])\d{1,6}(?:\.\d+)? ?(?:kgs?|tonnes?|tons?|mt|t)\b/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gi',
)
const DECIMALS = /(?<![\d.])\d{1,6}\.\d+(?!\.?\d)/g
/** A spreadsheet's "22,09,19,12,345" or "22,091,912,345", or a number in groups with points or strokes. */
const PUNCTUATED =
  /(?<!\d[,./]?)(?:(?:\d\d,){4}\d{3}|\d\d(?:,\d{3}){3}|\d\d([./])\d\d\1\d\d\1\d{4}\1\d)(?!\d)/g

const blanked = (text: string): string => '_'.repeat(text.length)
const closedUp = (groups: Found[]): Found => ({
  number: groups.map(({ number }) => number).join(''),
  from: groups[0]?.from ?? 0,
  to: groups.at(-1)?.to ?? 0,
})
const matching = (text: string, pattern: RegExp, offset = 0): Found[] =>
  [...text.matchAll(pattern)].map(({ 0: match, index }) => ({
    number: match.replace(/\.0+$|\D/g, ''),
    from: offset + index,
    to: offset + index + match.length,
  }))

/** Every run of neighbouring groups that has eleven digits. */
const windowsOf = (groups: Found[]): Found[] =>
  groups.flatMap((_, first) =>
    Array.from({ length: DIGITS }, (_, more) => closedUp(groups.slice(first, first + more + 1)))
      .filter(({ number }) => number.length === DIGITS)
      .slice(0, 1),
  )

/** The wagons in figures that only spaces or dashes part, such as "1 2209 1912 345 70". Null if that is not certain. */
function inGroups(groups: Found[]): Found[] | null {
  const windows = windowsOf(groups)
  const digits = closedUp(groups).number.length
  // A serial number and a number that is a digit short also come to eleven.
  if (digits === DIGITS && groups.length > 2) return windows
  const endToEnd = windows.reduce<Found[]>(
    (taken, one) => (one.from >= (taken.at(-1)?.to ?? 0) ? [...taken, one] : taken),
    [],
  )
  const isGood = ({ number }: Found): boolean => hasGoodCheckDigit(number)
  if (endToEnd.length * DIGITS === digits && endToEnd.every(isGood)) return endToEnd
  const good = windows.filter(isGood)
  const overlap = good.some((one, index) => one.from < (good[index - 1]?.to ?? 0))
  const leftOver = digits - good.length * DIGITS
  return good.length === 0 || overlap || (good.length > 1 && leftOver >= DIGITS) ? null : good
}

export interface Numbers {
  /** Of eleven digits, or so nearly that they are a wagon's with a slip in it. */
  wagons: Found[]
  /** Older stock, or weights. */
  shorter: Found[]
  /** Figures that may be read as wagons in more than one way. */
  unclear: string | null
}

/** The numbers in one line of a list. */
export function numbersIn(line: string): Numbers {
  let rest = line.replace(NOT_WAGONS, blanked)
  const take = (pattern: RegExp): Found[] => {
    const found = matching(rest, pattern)
    rest = rest.replace(pattern, blanked)
    return found
  }
  const wagons = [...take(/(?<!\d)\d{9,}(?:\.0+(?!\d))?/g), ...take(PUNCTUATED)]
  take(DECIMALS)
  const hasWhole = wagons.length > 0
  let unclear = wagons.find(({ number }) => number.length > DIGITS + 2)?.number ?? null
  for (const { 0: run, index } of [...rest.matchAll(/(?<![a-z\d])\d+(?:(?: | ?- ?)\d+)+/gi)]) {
    const groups = matching(run, /\d+/g, index)
    const digits = closedUp(groups).number.length
    const grouped = digits < DIGITS - 1 ? [] : inGroups(groups)
    // Beside a number written whole, a row's small figures may come to eleven digits by chance.
    if (hasWhole && (digits % DIGITS !== 0 || !groups.some(({ number }) => number.length > 3))) continue
    if (!grouped) unclear ??= run
    for (const found of grouped ?? []) {
      wagons.push(found)
      rest = rest.slice(0, found.from) + blanked(rest.slice(found.from, found.to)) + rest.slice(found.to)
    }
  }
  const shorter = matching(rest, new RegExp(`\\d{${OLDER_DIGITS},}`, 'g'))
  return { wagons: wagons.sort((one, other) => one.from - other.from), shorter, unclear }
}
