import * as z from 'zod/mini'
import { phraseSchema, type Phrase } from '../../messages/phrase'
import { signatureSchema } from '../../station/signature'
import type { Day, Instant } from '../../station/time'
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

const ink = z.object({
  row: z.string(),
  opens: z.optional(heading),
  cells: z.optional(z.partialRecord(cell, z.union([z.string(), z.number()]))),
  endorsement: z.optional(endorsement),
  remarks: z.optional(z.array(phraseSchema)),
  /** Strikes what an earlier entry wrote in this row: one cell, or all of it. */
  strikes: z.optional(z.object({ entry: z.int(), cell: z.nullable(cell) })),
  cancelsRow: z.optional(z.boolean()),
  irregular: z.optional(z.boolean()),
})
export type Ink = z.infer<typeof ink>

const mark = z.extend(ink, {
  entry: z.int(),
  index: z.int(),
  page: z.string(),
  openedAt: z.optional(z.number()),
  /** For a row that closes with no time of arrival, such as a cancelled one. */
  closedAt: z.optional(z.number()),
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

function write(
  row: Row,
  { entry, cells = {}, endorsement, remarks = [], strikes, cancelsRow, irregular, closedAt }: Mark,
): void {
  if (strikes) {
    const places = strikes.cell
      ? row.cells[strikes.cell]
      : [...Object.values(row.cells).flat(), ...row.endorsements, ...row.remarks, ...row.closedAt]
    for (const written of places) written.struck ||= written.entry === strikes.entry
  }
  for (const name of CELLS) {
    const value = cells[name]
    if (value !== undefined) row.cells[name].push({ value, entry: strikes?.entry ?? entry, struck: false })
  }
  if (closedAt !== undefined) row.closedAt.push({ value: closedAt, entry, struck: false })
  if (endorsement) row.endorsements.push({ value: endorsement, entry, struck: false })
  row.remarks.push(...remarks.map((value) => ({ value, entry, struck: false })))
  row.cancelled ||= cancelsRow ?? false
  row.irregular ||= irregular ?? false
}

/** Reads marks, given in the journal's order, into rows. */
export function rowsFrom(marks: readonly Mark[]): Row[] {
  const rows = new Map<string, Row>()
  for (const mark of marks) {
    if (mark.opens) rows.set(mark.row, emptyRow(mark, mark.opens))
    const row = rows.get(mark.row)
    if (row && !mark.carried) write(row, mark)
  }
  return [...rows.values()]
}
