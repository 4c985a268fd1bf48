import { phrase, type Phrase } from '../../messages/phrase'
import { ENGINE_CLASS } from '../consist'
import { tidy } from '../typed'
import { numbersIn, type Found } from './numbers'
import { cellsOf, particularsIn, serialIn, type Header } from './table'

export interface Row {
  number: string
  particulars: string
  /** Its place, if the list numbers its wagons. */
  serial: number | null
}

/** With no rows and no problem, the line has no wagon's number. */
export interface Line {
  rows: Row[]
  problem?: Phrase
  warning?: Phrase
}

/** Words that mark a title, a heading or a total. */
const CAPTION =
  /\b(?:totals?|rake|train|loco|engine|dated?|list|page|consist|station|siding|from|fnr|signature|sign|prepared|printed|generated|wagons|count|s[lr]?\.? ?no|(?:wagon|vehicle) ?(?:no|number)|last vehicle|lv)\b|कुल|योग|सूची|दिनांक|रेक|गाड़ी|इंजन/i
export const isCaption = (line: string): boolean => CAPTION.test(line) || ENGINE_CLASS.test(line)

const COURTESY = /^\W*(?:thanks|thank you|regards|sir|ok|धन्यवाद)\W*$/i
const TELEPHONE =
  /^\W*(?:contact|call|tel|cell|mob(?:ile)?|ph(?:one)?|cug|guard|tmr|a?lp|a?sm)\b\D*(?:91[ -]?|0)?[6-9]\d{4} ?\d{5}\W*$/i
/** A mobile number is one digit short of a wagon's, and under a list it would pass for the last vehicle. */
export const isSignOff = (line: string): boolean =>
  COURTESY.test(line) || (TELEPHONE.test(line) && !/\bbv|van\b|brake|\d{11}/i.test(line))

const wordsOf = (text: string): string[] => text.split(/[\s,;|"]+/).filter((word) => /[\p{L}\d]/u.test(word))
const serialOf = (word = ''): number | null =>
  /^\(?\d{1,3}[.):-]?$/.test(word) ? Number(word.replace(/\D/g, '')) : null

function rowOf(number: string, before: string[], after: string[]): Row {
  const serial = serialOf(before[0])
  const words = [...before.slice(serial === null ? 0 : 1), ...after]
  return { number, serial, particulars: words.map((word) => word.replace(/^\/|\/$/g, '')).join(' ') }
}

/** What lies between two numbers is shared out so that each wagon is written as the first one is. */
function shareOut(line: string, found: Found[]): Row[] {
  // A label such as "Wagons:" belongs to no wagon.
  let before = wordsOf(line.slice(0, found[0]?.from).replace(/^\D*:/, ''))
  const leading = before.length
  return found.map(({ number, to }, index) => {
    const next = found[index + 1]
    const gap = line.slice(to, next?.from)
    const words = wordsOf(gap).filter((word) => !/^(?:and|और)$/i.test(word))
    const [, second, third] = gap.split(/[,;|]/)
    const theirs = !next ? 0 : second !== undefined && third === undefined ? wordsOf(second).length : leading
    const mine = Math.max(0, words.length - theirs)
    const row = rowOf(number, before, words.slice(0, mine))
    before = words.slice(mine)
    return row
  })
}

const inOrder = (found: Found[]): Found[] => found.toSorted((one, other) => one.from - other.from)

/** Whether every part between commas has one number, as in "SC 12345, 61250619336". */
const isOneToAPart = (line: string, found: Found[]): boolean =>
  line.split(/[,;]/).filter((part) => part.trim()).length === found.length &&
  found.every(
    ({ to }, index) => index === found.length - 1 || /[,;]/.test(line.slice(to, found[index + 1]?.from)),
  )

const unclearIn = (figures: string): Line => ({ rows: [], problem: phrase('wagons.unclear', { figures }) })

function looseLine(line: string): Line {
  const { wagons, shorter, unclear } = numbersIn(line)
  const label = line.slice(0, shorter[0]?.from)
  const isNumbered = serialOf(wordsOf(line)[0]) !== null
  if (wagons.length === 0 && (ENGINE_CLASS.test(line) || (isCaption(label) && !isNumbered)))
    return { rows: [] }
  if (unclear) return unclearIn(unclear)
  const all = inOrder([...wagons, ...shorter])
  if (all.length === 0) {
    // The shortest numbers are taken only where there is nothing else on the line that they could be.
    const [, mark = '', number] = /^(?:([a-z]{2,4}) ?)?(?!20\d\d)(\d{3,4})$/i.exec(line) ?? []
    return { rows: number ? [rowOf(number, [], wordsOf(mark))] : [] }
  }
  const onlyNumbers = wagons.length > 1 && wordsOf(line).length === all.length
  if (!shorter[0] || all.length === 1 || onlyNumbers || isOneToAPart(line, all))
    return { rows: shareOut(line, all) }
  if (wagons.length !== 1) return unclearIn(shorter.map(({ number }) => number).join(' '))
  return { rows: shareOut(line, wagons), warning: phrase('wagons.notAWagon', { figures: shorter[0].number }) }
}

/** Under a heading, only the wagons' own column is looked in. Null if the line does not fit the heading. */
function tableRow(line: string, header: Header): Line | null {
  const cells = cellsOf(line, header.separator)
  const cell = cells[header.column ?? -1] ?? ''
  if (header.column !== null && cells.length === header.names.length && cell === '') return { rows: [] }
  if (cells.slice(header.names.length).some(Boolean) || !/\d{3}/.test(cell)) return null
  const { rows, problem } = looseLine(cell)
  const [row, ...more] = rows
  if (problem) return { rows, problem }
  const particulars = tidy(`${row?.particulars ?? ''} ${particularsIn(cells, header)}`)
  // A cell that was left out moves the others along.
  const isAstray =
    row && row.number.length < 9 && (cells.length < header.names.length || isCaption(cells[0] ?? ''))
  if (ENGINE_CLASS.test(line) && !/\d{9}/.test(row?.number ?? '')) return { rows: [] }
  if (!row || more.length > 0 || isAstray) return null
  return { rows: [{ number: row.number, particulars, serial: serialOf(serialIn(cells, header)) }] }
}

export function readLineOfWagons(line: string, header: Header | null): Line {
  const [figures] = /\d[.,]\d+E\+?(?:0?9|1\d)\b/i.exec(line) ?? []
  if (figures) return { rows: [], problem: phrase('wagons.rounded', { figures }) }
  return (header && tableRow(line, header)) ?? looseLine(line.trim())
}
