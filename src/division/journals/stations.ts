import { selfContained } from '../../station/direction'
import { audit } from '../audit'
import { Declined } from '../declined'
import type { Division } from '../division'
import type { Branch, StationRow, Store } from '../store/tables'

/** PostgreSQL cannot store a NUL, and no name should hold any other control. */
export const plainName = (text: string): string => selfContained(text.replace(/\p{Cc}/gu, ' '))

export const stationCodeOf = (typed: string): string => plainName(typed).toUpperCase()

export interface Held {
  station: StationRow
  branches: Branch[]
  /** The station's own. */
  chosen: Branch | undefined
}

async function withBranches(store: Store, station: StationRow): Promise<Held> {
  const branches = await store
    .selectFrom('branches')
    .selectAll()
    .where('station', '=', station.code)
    .orderBy('id')
    .execute()
  return { station, branches, chosen: branches.find(({ id }) => id === station.branch) }
}

export async function findStation(store: Store, code: string): Promise<Held | undefined> {
  const station = await store.selectFrom('stations').selectAll().where('code', '=', code).executeTakeFirst()
  return station && withBranches(store, station)
}

/**
 * A transaction in which nobody else changes this station. It begins with a write, which takes the row's lock in
 * PostgreSQL and the file's in SQLite, and which adds the station if it is new.
 */
export function atStation<Result>(
  store: Store,
  code: string,
  work: (transaction: Store, held: Held) => Promise<Result>,
): Promise<Result> {
  return store.transaction().execute(async (transaction) => {
    const station = await transaction
      .insertInto('stations')
      .values({ code, name: '', branch: null, heardAt: null, waiting: 0 })
      .onConflict((conflict) =>
        conflict.column('code').doUpdateSet({ waiting: (row) => row.ref('stations.waiting') }),
      )
      .returningAll()
      .executeTakeFirstOrThrow()
    return work(transaction, await withBranches(transaction, station))
  })
}

export async function changeStation(store: Store, code: string, changes: Partial<StationRow>): Promise<void> {
  await store.updateTable('stations').set(changes).where('code', '=', code).execute()
}

export async function changeBranch(store: Store, id: string, changes: Partial<Branch>): Promise<void> {
  await store.updateTable('branches').set(changes).where('id', '=', id).execute()
}

/** The office's word on a fork. The others stay readable, and their tablets are told. */
export function chooseBranch({ store, now }: Division, code: string, id: string, who: string): Promise<void> {
  return atStation(store, code, async (transaction, { station, branches }) => {
    const branch = branches.find((one) => one.id === id)
    if (!branch) throw new Declined('nothingHeld', `${code} has no such history.`)
    if (station.branch === id && branches.every(({ settled }) => settled)) return
    await transaction.updateTable('branches').set({ settled: 1 }).where('station', '=', code).execute()
    if (station.branch !== id)
      await changeStation(transaction, code, { branch: id, heardAt: branch.grewAt, waiting: 0 })
    const detail = `${id}, with ${branch.last} entries`
    await audit(transaction, { at: now(), who, did: 'chose', station: code, detail })
  })
}
