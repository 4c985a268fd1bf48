// The diary, for searching across stations and for the month's figures. Being disposable, a line is corrected in place.
import * as z from 'zod/mini'
import type { BookLines } from '../../kernel/books/lines'
import { diaryRowRevised, type RevisedLines } from '../../kernel/books/revised'
import { flagTerm } from '../../kernel/books/terms'
import { fieldsOf } from '../../kernel/position-format'
import type { Store } from '../store/tables'

/** No PN is among them. */
const SOUGHT = /^(engine|train|number|person):|^flag:(irregular|correction)$/

const filed = z.object({
  entry: z.int(),
  day: z.string(),
  terms: z.array(z.string()),
  trips: z._default(z.array(z.unknown()), []),
  rakes: z._default(z.array(z.unknown()), []),
  correction: z.optional(z.unknown()),
})

export const isIrregular = ({ terms }: { terms: string[] }): boolean => terms.includes(flagTerm('irregular'))

const TERMS_A_STATEMENT = 5000

async function add(store: Store, station: string, rows: unknown[]): Promise<void> {
  const lines = rows.map((row) => ({ ...filed.parse(row), row: JSON.stringify(row) }))
  const values = lines.map((line) => {
    const { entry, day, row, trips, rakes, correction } = line
    const counted = trips.length + rakes.length > 0 || correction !== undefined || isIrregular(line)
    return { station, entry, day, row, counted: Number(counted) }
  })
  if (values.length > 0) await store.insertInto('lines').values(values).execute()
  const terms = lines.flatMap(({ entry, terms }) =>
    terms.filter((term) => SOUGHT.test(term)).map((term) => ({ station, term, entry })),
  )
  for (let at = 0; at < terms.length; at += TERMS_A_STATEMENT)
    await store
      .insertInto('terms')
      .values(terms.slice(at, at + TERMS_A_STATEMENT))
      // A corrected line is still found by what it first said, as on the tablet.
      .onConflict((conflict) => conflict.doNothing())
      .execute()
}

async function revise(store: Store, station: string, revision: RevisedLines): Promise<void> {
  const old = await store
    .deleteFrom('lines')
    .where((line) => line.and({ station, entry: revision.entry }))
    .returning('row')
    .executeTakeFirst()
  if (!old) return
  const standing = fieldsOf(JSON.parse(old.row))
  // However often it is corrected, `was` stays what it first said.
  const { was, ...row } = fieldsOf(diaryRowRevised(standing, [revision]))
  await add(store, station, [{ ...row, was: standing.was ?? was }])
}

export async function keepLines(store: Store, station: string, diary: BookLines['diary']): Promise<void> {
  await add(
    store,
    station,
    diary.map((row) => ({ ...row, revises: undefined })),
  )
  for (const revision of diary.flatMap(({ revises = [] }) => revises)) await revise(store, station, revision)
}
