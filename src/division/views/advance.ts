// Replays a station's journal, with the tablet's own code, into what the office reads.
import { entryIn } from '../../journal/format/entry'
import { ENTRIES_PER_CHECKPOINT, withPast, type Archive } from '../../journal/format/look-back'
import type { RawEntry } from '../../journal/format/row'
import type { BookLines } from '../../kernel/books/lines'
import type { Position } from '../../kernel/position'
import { apply, bookLinesFor, EMPTY_POSITION, looksBack, POSITION_FORMAT } from '../../procedures'
import { History } from '../journals/history'
import { findStation } from '../journals/stations'
import { digestOf } from '../signatures'
import type { Store, Tables } from '../store/tables'
import { glanceAt } from './glance'
import { isIrregular, keepLines } from './lines'

/** Raise it when the same entries would give other lines, or another glance. */
const OWN_VERSION = 2
const VERSION = digestOf(JSON.stringify([OWN_VERSION, POSITION_FORMAT.versions])).slice(0, 12)

/** Few enough that no request waits long behind them. */
const ENTRIES_A_STEP = 100

/** Stations whose views are behind their entries, the nearest to done first. */
export async function stationsBehind(store: Store): Promise<string[]> {
  const rows = await store
    .selectFrom('stations')
    .innerJoin('branches', 'branches.id', 'stations.branch')
    .leftJoin('views', 'views.station', 'stations.code')
    .select(['code', 'last', 'entries'])
    .where((row) =>
      row.or([
        row('views.station', 'is', null),
        row('views.version', '!=', VERSION),
        row('views.branch', '!=', row.ref('branches.id')),
        row('views.entries', '<', row.ref('branches.last')).and('views.stuckAt', 'is', null),
      ]),
    )
    .execute()
  const behind = ({ last, entries }: (typeof rows)[number]): number => last - (entries ?? 0)
  return rows.sort((one, other) => behind(one) - behind(other)).map(({ code }) => code)
}

function archiveOf(store: Store, history: History): Archive {
  return {
    rowsBetween: (after, last) => history.rowsBetween(after, last),
    async rowsAt(numbers) {
      return (await Promise.all(numbers.map((number) => history.rowsBetween(number - 1, number)))).flat()
    },
    async checkpointAt(last) {
      const found = await store
        .selectFrom('checkpoints')
        .select('position')
        .where('station', '=', history.branch.station)
        .where('entry', '<=', last)
        .orderBy('entry', 'desc')
        .limit(1)
        .executeTakeFirst()
      return found ? POSITION_FORMAT.schema.parse(JSON.parse(found.position)) : EMPTY_POSITION
    },
  }
}

type View = Tables['views']

function beginAgain(store: Store, station: string, branch: string): Promise<View> {
  const glance = JSON.stringify(glanceAt(EMPTY_POSITION))
  const view = { station, branch, version: VERSION, entries: 0, stuckAt: null, irregular: 0, glance }
  return store.transaction().execute(async (transaction) => {
    await transaction
      .insertInto('views')
      .values(view)
      .onConflict((conflict) => conflict.column('station').doUpdateSet(view))
      .execute()
    for (const table of ['checkpoints', 'lines', 'terms'] as const)
      await transaction.deleteFrom(table).where('station', '=', station).execute()
    return view
  })
}

interface Step {
  position: Position
  diary: BookLines['diary']
  /** Whether later look-backs need its position kept. */
  lasting: boolean
  stuckAt: number | null
}

/** It stops at each checkpoint, and at an entry that it cannot read: to pass over one would be to show a guess. */
async function replay(archive: Archive, from: Position, rows: RawEntry[]): Promise<Step> {
  const step: Step = { position: from, diary: [], lasting: false, stuckAt: null }
  for (const row of rows) {
    const read = entryIn(row)
    if (!read) return { ...step, stuckAt: row.number }
    const entry = looksBack(read.fact) ? await withPast(archive, read) : read
    try {
      const after = apply(step.position, entry)
      step.diary.push(...bookLinesFor(step.position, entry, after).diary)
      step.position = after
    } catch {
      return { ...step, stuckAt: row.number }
    }
    if (entry.past || row.number % ENTRIES_PER_CHECKPOINT === 0) return { ...step, lasting: true }
  }
  return step
}

/** Nothing is stored if another process has got there first. */
function keep(store: Store, view: View, { position, diary, lasting, stuckAt }: Step): Promise<void> {
  const { station, branch, version, entries } = view
  const irregular = view.irregular + diary.filter(isIrregular).length
  return store.transaction().execute(async (transaction) => {
    const moved = await transaction
      .updateTable('views')
      .set({ entries: position.entries, stuckAt, irregular, glance: JSON.stringify(glanceAt(position)) })
      .where((row) => row.and({ station, branch, version, entries }))
      .returning('station')
      .executeTakeFirst()
    if (!moved || position.entries === entries) return
    await transaction
      .deleteFrom('checkpoints')
      .where((row) => row.and({ station, entry: entries, lasting: 0 }))
      .execute()
    await transaction
      .insertInto('checkpoints')
      .values({
        station,
        entry: position.entries,
        lasting: Number(lasting),
        position: JSON.stringify(position),
      })
      .execute()
    await keepLines(transaction, station, diary)
  })
}

/** One step. Resolves to whether there is more to do. */
export async function advanceView(store: Store, code: string): Promise<boolean> {
  const held = await findStation(store, code)
  if (!held?.chosen) return false
  const { id, last } = held.chosen
  const found = await store.selectFrom('views').selectAll().where('station', '=', code).executeTakeFirst()
  const view = found?.version === VERSION && found.branch === id ? found : await beginAgain(store, code, id)
  if (view.entries >= last || view.stuckAt !== null) return false

  const history = new History(store, held.branches, held.chosen)
  const archive = archiveOf(store, history)
  const from = await archive.checkpointAt(view.entries)
  if (from.entries !== view.entries) return false
  const step = await replay(
    archive,
    from,
    await history.rowsBetween(view.entries, view.entries + ENTRIES_A_STEP),
  )
  await keep(store, view, step)
  return step.stuckAt === null && step.position.entries < last
}

/** At a start, since this may be a later version than the one that stuck. */
export async function tryStuckAgain(store: Store): Promise<void> {
  await store.updateTable('views').set({ stuckAt: null }).where('stuckAt', 'is not', null).execute()
}
