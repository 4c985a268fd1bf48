import { alike } from '../../src/kernel/alike'
import { CELLS, type Written } from '../../src/kernel/books/register'
import { isPuttingRight } from '../../src/kernel/put-right/effective'
import { slipIn } from '../../src/kernel/put-right/recall'
import type { Value, ValueName } from '../../src/kernel/put-right/step'
import type { Command, Recorded } from '../../src/kernel/registry'
import { trialOfStrike } from '../../src/procedures/put-right/strike'
import { MINUTE_MS } from '../../src/station/time'
import { correct, strike } from '../support/commands'
import { TestBooks } from '../support/station'
import { Chance } from './chance'
import { witnessFor } from './every-command'

// A history with a slip that is put right, beside the same history without the slip. Notes stand in for the entries that
// only one of them has, so that both number their entries alike.

const FILLER = 'Stands in for another entry'

/** Commands that might take effect now, in the order to try them. */
export type Deal = (books: TestBooks, chance: Chance) => Command[]

/** Spent numbers: of rows, authorities, memos and caution orders. */
const withoutNumbers = (value: unknown): unknown =>
  JSON.parse(
    JSON.stringify(value)
      .replace(/(\d{4}-\d\d-\d\d)\/\d+/g, '$1/#')
      .replace(/\b[A-Z]-M?\d{4}\b/g, 'A-#')
      .replace(/\b(?:[A-Z]-)?\d+\/2026\b/g, '#/2026'),
  )

const inAnyOrder = (items: unknown[]) => items.map((item) => JSON.stringify(item)).sort()

/** The position and the unstruck books, apart from spent numbers and PNs. */
export function standing({ position, books: { rows, ledger, diary } }: TestBooks) {
  const { pns, sections, yard } = position
  const ofPuttingRight = diary.flatMap(({ entry, putsRight }) => (putsRight ? entry : []))
  const unstruck = (all: Written<unknown>[]) =>
    inAnyOrder(
      all
        .filter(({ struck, entry }) => !struck && !ofPuttingRight.includes(entry))
        .map(({ value }) => withoutNumbers(value)),
    )
  return withoutNumbers({
    position: {
      ...position,
      serials: null,
      pns: { sheet: pns.sheet, lastReceived: inAnyOrder(pns.lastReceived) },
      sections: Object.entries(sections).map(([id, record]) => ({ id, ...record, rows: null })),
      yard: { ...yard, rows: null },
    },
    rows: rows
      .filter(({ entry }) => !diary[entry - 1]?.struck)
      .map(({ cells, endorsements, remarks, closedAt, ...row }) => ({
        ...row,
        serial: null,
        closedAt: unstruck(closedAt),
        cells: CELLS.map((cell) => unstruck(cells[cell])),
        endorsements: unstruck(endorsements),
        remarks: unstruck(remarks),
      })),
    ledger: ledger.filter(({ struck }) => !struck).map((line) => ({ ...line, was: undefined })),
    diary: diary
      .filter(({ struck, putsRight, note }) => !struck && !putsRight && note !== FILLER)
      .map((line) => ({
        ...line,
        was: undefined,
        terms: line.terms.filter((term) => !term.startsWith('number:')),
      })),
  })
}

/** Null if it records nothing. Time goes in twos, which leaves a minute for a wrong one. */
function after(books: TestBooks, command: Command) {
  const next = books.fork()
  next.now += MINUTE_MS
  const { entries } = next.give(command, witnessFor(books.position, command))
  return entries.length > 0 ? { books: next, entries } : null
}

function filled(books: TestBooks, count: number) {
  const next = books.fork()
  for (let made = 0; made < count; made++) {
    next.now = books.now + MINUTE_MS
    next.must({ type: 'writeNote', text: FILLER })
  }
  return next
}

const MOST_TRIED = 6

function anyStep(books: TestBooks, deal: Deal, chance: Chance) {
  for (let tries = 0; tries < 30; tries++)
    for (const command of deal(books, chance).slice(0, MOST_TRIED)) {
      const step = slipIn(command) === undefined && after(books, command)
      if (step) return { ...step, command }
    }
  return null
}

/** Papers are left out, since one in someone's hands does not change. */
const saidBy = (entries: Recorded[], text = (json: string) => json) =>
  withoutNumbers(
    JSON.parse(text(JSON.stringify(entries.map(({ fact }) => ({ ...fact, papers: null, trip: null }))))),
  )

type Pair = [slipped: TestBooks, clean: TestBooks]

/** Work goes on in both, wherever it records the same, before the slip is noticed. */
function carriedOn(
  pair: Pair,
  deal: Deal,
  chance: Chance,
  allowed: (books: TestBooks) => boolean,
  text?: (json: string) => string,
) {
  let [slipped, clean] = pair
  for (let steps = chance.below(9); steps > 0; steps--) {
    const step = anyStep(clean, deal, chance)
    const same = step && after(slipped, step.command)
    if (same && alike(saidBy(same.entries, text), saidBy(step.entries)) && allowed(same.books))
      [slipped, clean] = [same.books, step.books]
  }
  return [slipped, clean] as Pair
}

/** Null if it was refused, or something had been given on the slip, which the history without it cannot have. */
function putRight([slipped, clean]: Pair, command: Command) {
  const done = after(slipped, command)
  const fact = done?.entries[0]?.fact
  const isPlain =
    fact &&
    isPuttingRight(fact) &&
    fact.resting.length === 0 &&
    !('overlaps' in fact && fact.overlaps.length > 0)
  return done && isPlain ? { slipped: done.books, clean: filled(clean, 1) } : null
}

function struckOut(books: TestBooks, deal: Deal, chance: Chance) {
  const slip = anyStep(books, deal, chance)
  const entry = slip?.entries[0]?.number
  if (!slip || !entry || !trialOfStrike(slip.books.recall(entry))) return null
  const isNewest = (one: TestBooks) => trialOfStrike(one.recall(entry)) !== null
  const pair = carriedOn([slip.books, filled(books, slip.entries.length)], deal, chance, isNewest)
  const both = putRight(pair, strike(entry))
  return (
    both && { ...both, what: slip.entries.map(({ fact }) => `struck ${fact.type}`), command: slip.command }
  )
}

const textsIn = (value: unknown): string[] =>
  typeof value === 'string'
    ? [value]
    : typeof value === 'object' && value
      ? Object.values(value).flatMap(textsIn)
      : []

/** The wrong value is put into the command itself, so this owes nothing to the code that corrects it. */
function corrected(books: TestBooks, deal: Deal, chance: Chance) {
  const right = anyStep(books, deal, chance)
  if (!right) return null
  const { number: entry, happenedAt } = chance.of(...(right.entries as [Recorded]))
  const [name, value] = chance.of(
    ...(Object.entries(right.books.recall(entry)?.valuesOf(entry) ?? {}) as [[ValueName, Value]]),
    ['time', happenedAt],
  )
  const isTyped =
    typeof value === 'string' && textsIn(right.command).filter((text) => text === value).length === 1
  if (!isTyped && name !== 'time') return null

  const wrong = name.startsWith('pn')
    ? '777'
    : name === 'km'
      ? '244.100'
      : name === 'engine'
        ? '77777'
        : 'WRONG'
  const command =
    name === 'time'
      ? { ...right.command, happenedAt: happenedAt - MINUTE_MS }
      : (JSON.parse(
          JSON.stringify(right.command).replace(`:${JSON.stringify(value)}`, `:"${wrong}"`),
        ) as Command)
  const slip = after(books, command)
  const mended = (json: string) => (name === 'time' ? json : json.replaceAll(wrong, String(value)))
  if (!slip || !alike(saidBy(slip.entries, mended), saidBy(right.entries))) return null
  if (name === 'time' && slip.entries.length > 1 && entry !== slip.entries[0]?.number) return null

  const pair = carriedOn([slip.books, right.books], deal, chance, () => true, mended)
  const both = putRight(pair, correct(entry, name, value))
  return both && { ...both, what: [`corrected ${slip.books.entries[entry - 1]?.fact.type} ${name}`], command }
}

/** Works at random, and at each step tries a slip on the side. Some that were put right stay in the history. */
export function* slipsIn(start: TestBooks, deal: Deal, chance: Chance, steps: number) {
  let books = start
  for (let step = 0; step < steps; step++) {
    const tried = chance.oneIn(2) ? struckOut(books, deal, chance) : corrected(books, deal, chance)
    if (tried) yield tried
    books = tried && chance.oneIn(4) ? tried.slipped : (anyStep(books, deal, chance)?.books ?? books)
  }
}
