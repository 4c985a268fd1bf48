import * as z from 'zod/mini'
import { phraseSchema, type Phrase } from '../../messages/phrase'
import { signatureSchema } from '../../station/signature'
import type { Day, Instant } from '../../station/time'
import { alike } from '../alike'
import { addressOf } from './rows'

// The register is kept as marks that are only ever added, as ink is. A row is all its marks read in order.

const cell = z.enum(['train', 'engine', 'pnGiven', 'leftAt', 'arrivedAt', 'pnReceived'])
export type Cell = z.infer<typeof cell>
export const CELLS: readonly Cell[] = cell.options

const heading = z.object({
  table: z.enum(['onePilot', 'multiple']),
  direction: phraseSchema,
  pilotId: z.int(),
  red: z.boolean(),
  hasPapers: z.boolean(),
})
export type Heading = z.infer<typeof heading>

const endorsement = z.object({
  by: z.enum(['signature', 'pin', 'paper', 'pn', 'device']),
  /** The in-charge's name, or initials with an exchange of PNs. */
  name: z.string(),
  at: z.number(),
  signature: z.nullable(signatureSchema),
})
export type Endorsement = z.infer<typeof endorsement>

const flag = z.enum(['opens', 'cancelsRow', 'irregular'])
export type RowFlag = z.infer<typeof flag>
export const ROW_FLAGS: readonly RowFlag[] = flag.options

const revises = z.object({
  entry: z.int(),
  cells: z.array(cell),
  endorsement: z.boolean(),
  closedAt: z.boolean(),
  remarks: z.array(phraseSchema),
  flags: z.array(flag),
})

const ink = z.object({
  row: z.string(),
  opens: z.optional(heading),
  cells: z.optional(z.partialRecord(cell, z.union([z.string(), z.number()]))),
  endorsement: z.optional(endorsement),
  remarks: z.optional(z.array(phraseSchema)),
  /** Strikes what an earlier entry wrote in this row: one cell, or all of it. */
  strikes: z.optional(z.object({ entry: z.int(), cell: z.nullable(cell) })),
  /** Strikes these parts of what an earlier entry wrote. What this mark writes is then that entry's. */
  revises: z.optional(revises),
  openedAt: z.optional(z.number()),
  /** For a row that closes with no time of arrival, such as a cancelled one. */
  closedAt: z.optional(z.number()),
  cancelsRow: z.optional(z.boolean()),
  irregular: z.optional(z.boolean()),
})
export type Ink = z.infer<typeof ink>

const mark = z.extend(ink, {
  entry: z.int(),
  index: z.int(),
  page: z.string(),
  /** It writes nothing. It lies on the page of another date during which the row was open. */
  carried: z.optional(z.boolean()),
})
export type Mark = z.infer<typeof mark>
export const markSchema: z.ZodMiniType<Mark> = mark

export const pageOf = (sectionId: string, day: Day): string => `${sectionId}/${day}`

export interface Written<Value> {
  value: Value
  /** The entry that first filled this place. A correction keeps it, and so can be corrected in turn. */
  entry: number
  struck: boolean
}

export interface Row extends Heading {
  id: string
  day: Day
  serial: number
  /** The entry that opened it. */
  entry: number
  openedAt: Instant | null
  closedAt: Written<Instant>[]
  cells: Record<Cell, Written<string | Instant>[]>
  endorsements: Written<Endorsement>[]
  remarks: Written<Phrase>[]
  /** Its permission was cancelled, or the entry that opened it was struck out. */
  cancelled: boolean
  irregular: boolean
}

function emptyRow({ row, entry, openedAt }: Mark, opens: Heading): Row {
  const { day, serial } = addressOf(row)
  const cells = { train: [], engine: [], pnGiven: [], leftAt: [], arrivedAt: [], pnReceived: [] }
  return {
    ...opens,
    id: row,
    day,
    serial,
    entry,
    openedAt: openedAt ?? null,
    closedAt: [],
    cells,
    endorsements: [],
    remarks: [],
    cancelled: false,
    irregular: false,
  }
}

function strike(row: Row, { strikes, revises }: Mark): void {
  const through = (places: Written<unknown>[], entry: number): void => {
    for (const written of places) written.struck ||= written.entry === entry
  }
  if (strikes)
    through(
      strikes.cell
        ? row.cells[strikes.cell]
        : [...Object.values(row.cells).flat(), ...row.endorsements, ...row.remarks, ...row.closedAt],
      strikes.entry,
    )
  if (revises)
    through(
      [
        ...revises.cells.flatMap((name) => row.cells[name]),
        ...(revises.endorsement ? row.endorsements : []),
        ...(revises.closedAt ? row.closedAt : []),
        ...row.remarks.filter(({ value }) => revises.remarks.some((remark) => alike(remark, value))),
      ],
      revises.entry,
    )
}

function write(row: Row, mark: Mark): void {
  const { cells = {}, endorsement, remarks = [], strikes, revises, openedAt, closedAt } = mark
  const entry = revises?.entry ?? mark.entry
  strike(row, mark)
  for (const name of CELLS) {
    const value = cells[name]
    if (value !== undefined) row.cells[name].push({ value, entry: strikes?.entry ?? entry, struck: false })
  }
  row.openedAt = openedAt ?? row.openedAt
  if (closedAt !== undefined) row.closedAt.push({ value: closedAt, entry, struck: false })
  if (endorsement) row.endorsements.push({ value: endorsement, entry, struck: false })
  row.remarks.push(...remarks.map((value) => ({ value, entry, struck: false })))
}

/** Whether any entry has raised a flag, and not had it taken back. */
function isRaised(flag: RowFlag, marks: readonly Mark[]): boolean {
  const raisedBy = new Set<number>()
  for (const { entry, revises, [flag]: raised } of marks) {
    if (revises?.flags.includes(flag)) raisedBy.delete(revises.entry)
    if (raised) raisedBy.add(revises?.entry ?? entry)
  }
  return raisedBy.size > 0
}

/** Reads marks, given in the journal's order, into rows. */
export function rowsFrom(marks: readonly Mark[]): Row[] {
  const byRow = new Map<string, Mark[]>()
  for (const mark of marks)
    if (!mark.carried) byRow.set(mark.row, mark.opens ? [mark] : [...(byRow.get(mark.row) ?? []), mark])
  return [...byRow.values()].flatMap((own) => {
    const [first] = own
    if (!first?.opens) return []
    const row = emptyRow(first, first.opens)
    for (const mark of own) write(row, mark)
    const cancelled = isRaised('cancelsRow', own) || !isRaised('opens', own)
    return { ...row, cancelled, irregular: isRaised('irregular', own) }
  })
}
