import { phrase, type Phrase } from '../../messages/phrase'
import { ENGINE_CLASS } from '../consist'
import { selfContained } from '../direction'
import { LIMITS } from '../limits'
import { tidy, type Reader, type Typed } from '../typed'
import { readVehicle } from '../vehicle-number'
import { isCaption, isSignOff, readLineOfWagons, type Line, type Row } from './line'
import { headerIn, type Header } from './table'
import { unwrapped } from './unwrap'

const MOST_WAGONS = 120
/** Of a line that a message quotes. */
const MOST_QUOTED = 40

export interface Wagon {
  number: string
  /** Whatever else its row says, such as its owner, type and weights. */
  particulars: string
}

export interface WagonList {
  wagons: Wagon[]
  /** Titles, headings and totals, so that the reader can see that no wagon is among them. */
  passedOver: string[]
}

interface ReadLine extends Line {
  text: string
  /** As the field counts its lines, from 1. */
  place: number
  /** A table's heading, a title above it, or a message's last words. */
  isHeading: boolean
}

function linesOf(pasted: string): ReadLine[] {
  const tidied = pasted
    // A spreadsheet puts quotation marks round a cell that has more than one line.
    .replace(/(?<=^|[\t,;])"[^"]*"(?=$|[\t,;])/gm, (cell) => cell.replace(/[\r\n]+/g, ' '))
    .split(/\r\n|[\n\r\v\f\u0085\u2028\u2029]/)
    .map((raw) => raw.split('\t').map(tidy).join('\t'))
  const texts = unwrapped(tidied)
  const top = texts.findIndex(headerIn)
  let header: Header | null = null
  return texts.flatMap((text, index) => {
    if (!/[\p{L}\d]/u.test(text)) return []
    const own = headerIn(text)
    header = own ?? header
    const line = readLineOfWagons(text, header)
    const isTitle = index < top && !line.rows.some(({ number }) => number.length === 11)
    const isHeading = own !== null || isTitle || isSignOff(text)
    return { ...(isHeading ? { rows: [] } : line), text, place: index + 1, isHeading }
  })
}

/** "Last vehicle 86091510017" under a list names a wagon again. */
const isRepeat = (line: ReadLine, lines: ReadLine[]): boolean =>
  /^\D*(?:\b(?:last|lv|first)\b|अंतिम)/i.test(line.text) &&
  line.rows.every(({ number }) =>
    lines.some((other) => other !== line && other.rows.some((row) => row.number === number)),
  )

/** A line with no number is passed over only if it cannot be a wagon that has lost its number. */
function faultIn(lines: ReadLine[]): Phrase | undefined {
  const hasWagons = ({ rows }: Line): boolean => rows.length > 0
  const [first, last] = [lines.findIndex(hasWagons), lines.findLastIndex(hasWagons)]
  const above = new Set(lines.slice(0, first).map(({ text }) => text))
  const faulty = lines.find(({ text, rows, problem, isHeading }, index) => {
    if (problem || rows.length > 0 || isHeading || first < 0) return problem
    // "58 BOXN for NTPC" is a title, but "1 SC BOXN" is a row.
    if (index < first)
      return /^[\d\s]+$/.test(text) || (/^\W*0?1\b(?![./-]\d)/.test(text) && !ENGINE_CLASS.test(text))
    if (ENGINE_CLASS.test(text) || above.has(text)) return false
    if (isCaption(text)) return /^\W*\d{1,3}(?:[\s,;|.)]+[^\s,;|.)]+){3}/.test(text)
    // Under the last wagon may come a signature, or totals with no label.
    return index < last || !/^[^\d\t,;|]+ [^\d\t,;|]+$|^(?:[\t,;|] ?){2}[^\p{L}]*$/u.test(text)
  })
  if (!faulty) return first < 0 ? phrase('wagons.none') : undefined
  const text = selfContained(tidy(faulty.text).slice(0, MOST_QUOTED))
  return phrase('wagons.line', {
    place: faulty.place,
    problem: faulty.problem ?? phrase('wagons.noNumber', { text }),
  })
}

/** A table printed in two halves, side by side, runs by its serial numbers and not across the page. */
function inTrainOrder(lines: Line[]): Row[] {
  const rows = lines.flatMap((line) => line.rows)
  const serials = new Set(rows.map(({ serial }) => serial))
  if (serials.has(null) || serials.size < rows.length)
    return rows.map((row) => ({
      ...row,
      serial: null,
      particulars: `${row.serial ?? ''} ${row.particulars}`.trim(),
    }))
  return lines.some((line) => line.rows.length > 1)
    ? rows.toSorted((one, other) => (one.serial ?? 0) - (other.serial ?? 0))
    : rows
}

function doubtAbout(rows: Row[]): Phrase | undefined {
  const twice = rows.find(({ number }, index) => rows.findIndex((row) => row.number === number) < index)
  if (twice) return phrase('wagons.twice', { wagon: twice.number })
  for (const [index, { serial }] of rows.entries()) {
    const previous = rows[index - 1]?.serial ?? null
    if (serial !== null && previous !== null && serial !== previous + 1)
      return phrase('wagons.serialsJump', { from: previous, to: serial })
  }
  return rows.map(({ number }) => readVehicle(number).warning).find(Boolean)
}

const unread = (problem: Phrase): Typed<WagonList> => ({ value: { wagons: [], passedOver: [] }, problem })

/** Wagons as they are typed, or pasted from a table or a message, whatever parts them. */
export const readWagonList: Reader<WagonList> = (text) => {
  const limit = MOST_WAGONS * LIMITS.line
  if (text.length > limit) return unread(phrase('typed.tooLong', { length: text.length, limit }))
  const all = linesOf(text)
  if (all.length === 0) return unread(phrase('typed.needed'))
  const problem = faultIn(all)
  if (problem) return unread(problem)
  const listed = all.filter(({ rows }) => rows.length > 0)
  const lines = listed.filter((line) => !isRepeat(line, listed))
  const rows = inTrainOrder(lines)
  if (rows.length === 0) return unread(phrase('wagons.none'))
  if (rows.length > MOST_WAGONS)
    return unread(phrase('typed.tooManyWagons', { count: rows.length, limit: MOST_WAGONS }))
  const wordy = rows.findIndex(({ particulars }) => particulars.length > LIMITS.line)
  if (wordy >= 0) {
    const tooLong = phrase('typed.tooLong', {
      length: rows[wordy]?.particulars.length ?? 0,
      limit: LIMITS.line,
    })
    return unread(phrase('typed.wagon', { place: wordy + 1, problem: tooLong }))
  }
  return {
    value: {
      wagons: rows.map(({ number, particulars }) => ({ number, particulars: selfContained(particulars) })),
      passedOver: all.filter((line) => !lines.includes(line)).map((line) => selfContained(tidy(line.text))),
    },
    warning: lines.find(({ warning }) => warning)?.warning ?? doubtAbout(rows),
  }
}

/** The vehicles' numbers alone, in order. */
export const readWagons: Reader<string[]> = (text) => {
  const { value, ...notes } = readWagonList(text)
  return { ...notes, value: value.wagons.map(({ number }) => number) }
}

/** A wagon as a load slip lists it. */
export const wagonLine = ({ number, particulars }: Wagon): string => `${number} ${particulars}`.trim()
