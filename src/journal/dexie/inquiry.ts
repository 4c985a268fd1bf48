// Gathers everything that the books hold on one trip, matter or span of time.

import { diaryLineSchema, type DiaryLine } from '../../kernel/books/diary-line'
import type { LedgerLine } from '../../kernel/books/ledger'
import { openRowsIn } from '../../kernel/books/marks'
import { markSchema, pageOf, type Row } from '../../kernel/books/register'
import { addressOf } from '../../kernel/books/rows'
import { flagTerm } from '../../kernel/books/terms'
import type { Position } from '../../kernel/position'
import { matterTerm, type Step } from '../../kernel/put-right/step'
import { phrase, type Phrase } from '../../messages/phrase'
import { everyone } from '../../procedures'
import { addDays, DAY_MS, dayOf, MINUTE_MS, wholeMinute, type Day, type Instant } from '../../station/time'
import { positionAfter } from '../format/look-back'
import { rawEntry } from '../format/row'
import { archiveOf } from './archive'
import { lastNumber } from './bookkeeping'
import type { Database } from './database'
import { findEntry, type FoundEntry } from './journal'
import { rowsOfDays, rowsOfMatters } from './matters'
import { findDiaryLine, linesAbout, readRows, withLater, type Page } from './pages'
import { positionAt } from './past'
import { rowsMovingRakes } from './rake-stays'
import { requireWhole } from './ready'
import { commandAround } from './recollect'
import { ledgerRevised } from './revised'
import { rowsBetween } from './rows'

/** A browser lays out a whole print at once. */
const INQUIRY_LIMITS = { entries: 1500, days: 31 } as const

/** The trip or matter of an entry, or the entries from one time to another. */
export type Scope = { entry: number } | { from: Instant; to: Instant }

export interface Sealed {
  number: number
  /** Null if it cannot be read. */
  entry: FoundEntry | null
  /** It still matches its seal, and follows the entry before it. */
  intact: boolean
}

interface DutyHeld {
  name: string
  since: Instant
  firstEntry: number
}

export interface Inquiry {
  /** Of the trip or matter. */
  name: Step['name'] | undefined
  /** The times of its first and last entries, corrections apart, or the span that was asked for. */
  from: Instant
  to: Instant
  diary: Page<DiaryLine>
  rows: Row[]
  ledger: Page<LedgerLine>
  duties: DutyHeld[]
  /** As it began and as it ended. */
  opening: Position
  closing: Position
  seals: Sealed[]
  /** The journal's last entry, whose seal depends on all the rest. */
  last: Sealed
}

const asLines = (rows: unknown[]): DiaryLine[] => rows.map((row) => diaryLineSchema.parse(row))
const byEntry = (lines: DiaryLine[]): DiaryLine[] =>
  [...new Map(lines.map((line) => [line.entry, line])).values()].sort((one, other) => one.entry - other.entry)

/** What in-charges' devices said of these trips. A code that is scanned after the arrival names its trip only by the authority. */
async function scansOf(database: Database, pilotIds: number[], days: Day[]): Promise<DiaryLine[]> {
  const [first, last] = [days.at(0), days.at(-1)]
  if (pilotIds.length === 0 || !first || !last) return []
  const dispatches = await Promise.all(pilotIds.map((id) => findEntry(database, id)))
  const serials = dispatches.map(
    (entry) => entry?.fact.type === 'pilotPermitted' && entry.fact.legs[0]?.serial,
  )
  const lines = asLines(await rowsOfDays(database, first, addDays(last, 1))).filter(({ step }) => !step)
  const entries = await Promise.all(lines.map(({ entry }) => findEntry(database, entry)))
  return lines.filter((_, index) => {
    const fact = entries[index]?.fact
    return (
      fact?.type === 'recordCompared' &&
      (fact.forPilot === null ? serials.includes(fact.record.subject) : pilotIds.includes(fact.forPilot))
    )
  })
}

/** What bears on a matter and is filed under another: a trip's scans and answers about securing, and a rake's moves. */
async function linesLinkedTo(
  database: Database,
  matters: string[],
  steps: DiaryLine[],
): Promise<DiaryLine[]> {
  const idsOf = (kind: string): number[] =>
    matters.flatMap((matter) => (matter.startsWith(kind) ? parseInt(matter.slice(kind.length)) : []))
  const days = steps.map(({ at }) => dayOf(at)).sort()
  const scans = await scansOf(database, idsOf('pilot/'), days)
  // A question about securing is named after the entry that raised it, and a scan may raise several.
  const ofScans = await database.diary
    .where('terms')
    .startsWithAnyOf(scans.map(({ entry }) => matterTerm(`left/${entry}-`)))
    .primaryKeys()
  const [answers, others, moves] = await Promise.all([
    rowsOfMatters(
      database,
      steps.map(({ entry }) => `left/${entry}`),
    ),
    Promise.all([...ofScans, ...idsOf('left/')].map((entry) => findDiaryLine(database, entry))),
    rowsMovingRakes(database, idsOf('rake/'), days),
  ])
  return [...scans, ...asLines([...answers, ...moves]), ...others.flatMap(({ lines }) => lines)]
}

async function linesOfMatter(
  database: Database,
  entry: number,
): Promise<{ lines: DiaryLine[]; name?: Step['name'] }> {
  if (!Number.isSafeInteger(entry)) return { lines: [] }
  const [asked] = (await findDiaryLine(database, entry)).lines
  // A correction, or a signature for papers, belongs to the matter of the entry that it is about.
  const root = asked?.step && !asked.signed ? entry : (asked?.about ?? entry)
  const own = await commandAround(database, root)
  const matters = own.flatMap(({ step }) => step?.matters ?? [])
  const steps = asLines(await rowsOfMatters(database, matters))
  const linked = await linesLinkedTo(database, matters, steps)
  const commands = await Promise.all(
    [...steps, ...linked].slice(0, INQUIRY_LIMITS.entries).map((line) => commandAround(database, line.entry)),
  )
  const named = steps.filter(({ step }) => step?.matters[0] === own.at(-1)?.step?.matters[0])
  const name = (named.findLast(({ struck }) => !struck) ?? named[0])?.step?.name
  return { lines: byEntry([...own, ...steps, ...linked, ...commands.flat()]), name }
}

async function linesOfSpan(database: Database, from: Instant, to: Instant): Promise<DiaryLine[]> {
  const lines = asLines(await rowsOfDays(database, dayOf(from), dayOf(to)))
  return lines.filter(({ at }) => from <= wholeMinute(at) && wholeMinute(at) <= to)
}

/** Changes to what the SWR prescribes, which bear on any matter that was open meanwhile. */
async function ruleChanges(database: Database, first: number, last: number): Promise<DiaryLine[]> {
  const entries = await database.diary.where('terms').equals(flagTerm('rules')).primaryKeys()
  return asLines(await database.diary.bulkGet(entries.filter((entry) => first < entry && entry < last)))
}

async function rowsFor(database: Database, entries: number[], open: string[]): Promise<Row[]> {
  const marks = await Promise.all(
    entries.map((entry) => rowsBetween(database, 'marks', entry - 1, entry).toArray()),
  )
  const ids = new Set([...open, ...marks.flat().map((mark) => markSchema.parse(mark).row)])
  const pages = new Map([...ids].map(addressOf).map((row) => [pageOf(row.sectionId, row.day), row]))
  const rows = await Promise.all(
    [...pages.values()].map(({ sectionId, day }) => readRows(database, sectionId, [day])),
  )
  return rows
    .flat()
    .filter(({ id }) => ids.has(id))
    .sort((one, other) => one.entry - other.entry)
}

async function ledgerFor(database: Database, entries: number[]): Promise<Page<LedgerLine>> {
  const rows = await Promise.all(
    entries.map((entry) => rowsBetween(database, 'ledger', entry - 1, entry).toArray()),
  )
  return withLater(database, await ledgerRevised(database, rows.flat()))
}

/** Each duty in which one of the entries was made, after those already known. */
async function dutiesFor(database: Database, entries: number[], known: Position[]): Promise<DutyHeld[]> {
  const duties = known.map(({ duty }) => duty)
  let reached = Infinity
  for (const entry of entries.toReversed()) {
    if (entry >= reached) continue
    const { duty } = await positionAfter(archiveOf(database), entry)
    duties.push(duty)
    reached = Math.min(duty.firstEntry, entry)
  }
  const held = duties.flatMap(({ sm, since, firstEntry }) => (sm ? { name: sm.name, since, firstEntry } : []))
  return [...new Map(held.map((one) => [one.firstEntry, one])).values()].sort(
    (one, other) => one.firstEntry - other.firstEntry,
  )
}

async function sealed(database: Database, number: number): Promise<Sealed> {
  const [entry, before] = await Promise.all([findEntry(database, number), database.entries.get(number - 1)])
  const follows = number === 1 || (before !== undefined && rawEntry(before).hash === entry?.previous)
  return { number, entry, intact: Boolean(entry?.asSealed) && follows }
}

/** A phrase says why there is no pack. */
export async function readInquiry(
  database: Database,
  scope: Scope,
  now: Instant = Date.now(),
): Promise<Inquiry | Phrase> {
  await requireWhole(database)
  const span = 'from' in scope ? scope : null
  if (span && span.to - span.from > INQUIRY_LIMITS.days * DAY_MS)
    return phrase('inquiry.tooLong', { days: INQUIRY_LIMITS.days })
  const { lines: own, name } =
    'entry' in scope
      ? await linesOfMatter(database, scope.entry)
      : { lines: await linesOfSpan(database, scope.from, scope.to), name: undefined }
  if (own.length > INQUIRY_LIMITS.entries)
    return phrase('inquiry.tooMany', { count: own.length, limit: INQUIRY_LIMITS.entries })
  if (!span && own.length === 0) return phrase('inquiry.noSuchEntry')

  const entries = own.map(({ entry }) => entry)
  const times = own.map(({ at }) => wholeMinute(at))
  const { from, to } = span ?? { from: Math.min(...times), to: Math.max(...times) }
  const [first, final] = [entries[0] ?? 0, entries.at(-1) ?? 0]
  // An entry made late was made in another duty, and perhaps under another set-up, than what it tells of.
  const [atStart, atEnd] = await Promise.all([
    positionAt(database, from - MINUTE_MS, now),
    positionAt(database, to, now),
  ])
  const isLate = own.some(({ enteredAt }) => enteredAt !== null)
  const opening =
    (span ?? isLate) && atStart.entries > 0 ? atStart : await positionAfter(archiveOf(database), first)
  const closing = span ? atEnd : await positionAfter(archiveOf(database), final)
  if (opening.entries === 0) return phrase('inspect.board.before')

  const later = await linesAbout(database, entries)
  const lines = byEntry([...own, ...later, ...(await ruleChanges(database, first, final))])
  const all = lines.map(({ entry }) => entry)
  const [rows, ledger, duties, seals, last] = await Promise.all([
    rowsFor(database, entries, span ? openRowsIn(atStart, everyone) : []),
    ledgerFor(database, all),
    dutiesFor(database, entries, [opening, closing]),
    Promise.all(all.map((number) => sealed(database, number))),
    sealed(database, await lastNumber(database)),
  ])
  return {
    name,
    from,
    to,
    diary: await withLater(database, lines),
    rows,
    ledger,
    duties,
    opening,
    closing,
    seals,
    last,
  }
}
