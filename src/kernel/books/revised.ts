import * as z from 'zod/mini'
import type { Day } from '../../station/time'
import { alike } from '../alike'
import { fieldsOf } from '../position-format'
import { struckSchema, type DiaryRow } from './diary-line'
import { ledgerLineSchema, type LedgerLine } from './ledger'

// No line of the diary or the ledger is ever changed. A strike or correction keeps the new lines, and readers lay them over the old.

const revised = z.object({
  entry: z.int(),
  struck: z.optional(struckSchema),
  /** With its filing, whatever that holds. */
  diary: z.optional(z.looseObject({ day: z.string(), terms: z.array(z.string()) })),
  ledger: z.optional(z.array(ledgerLineSchema)),
})

/** What one earlier entry now writes in the diary and the ledger. */
export type RevisedLines = z.infer<typeof revised>

const revising = z.object({ entry: z.int(), revises: z._default(z.array(revised), []) })

/** What these rows of the diary revise, in the journal's order. */
export const revisionsIn = (rows: readonly unknown[]): RevisedLines[] =>
  rows
    .map((row) => revising.parse(row))
    .sort((one, other) => one.entry - other.entry)
    .flatMap(({ revises }) => revises)

export const revisesTerm = (entry: number): string => `revises:${entry}`

/** For a line whose corrected time is on another date. */
export const movesTerm = (day: Day): string => `moves:${day}`

/** A search for a corrected value finds the correction, and by it the lines that it reaches. */
export const termsOfRevised = ({ entry, diary }: RevisedLines): string[] => [
  revisesTerm(entry),
  ...(diary ? [movesTerm(diary.day), ...diary.terms.filter((term) => !/^(flag|matter):/.test(term))] : []),
]

interface Lines {
  diary: DiaryRow[]
  ledger: LedgerLine[]
}

/** `now` is null for an entry that is struck. */
export function revisedLines(entry: number, old: Lines, now: Lines | null): RevisedLines | null {
  if (!now) return { entry, struck: old.diary[0]?.step?.is === 'paper' ? 'cancelled' : 'struck' }
  if (alike(old.diary, now.diary) && alike(old.ledger, now.ledger)) return null
  return { entry, diary: now.diary[0] && { ...now.diary[0] }, ledger: now.ledger }
}

/** A stored row of the diary as it now stands, with what it first said. */
export function diaryRowRevised(row: unknown, revisions: readonly RevisedLines[]): unknown {
  const first = fieldsOf(row)
  const own = revisions.filter(({ entry }) => entry === first.entry)
  const { diary } = own.findLast((one) => one.diary) ?? {}
  const { struck } = own.find((one) => one.struck) ?? {}
  const { at, text, note } = first
  return { ...(diary ? { ...diary, was: { at, text, note } } : first), ...(struck && { struck }) }
}

export function ledgerLineRevised(line: LedgerLine, revisions: readonly RevisedLines[]): LedgerLine {
  const own = revisions.filter(({ entry }) => entry === line.entry)
  const now = own.findLast(({ ledger }) => ledger)?.ledger?.find(({ kind }) => kind === line.kind)
  const { struck } = own.find((one) => one.struck) ?? {}
  const { at, pn, pilot, party } = line
  return { ...(now ? { ...now, was: { at, pn, pilot, party } } : line), ...(struck && { struck }) }
}
