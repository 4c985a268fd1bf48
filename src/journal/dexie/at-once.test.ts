import { liveQuery } from 'dexie'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { arrive, depart, send } from '../../../tests/support/commands'
import { StoredStation } from '../../../tests/support/stored'
import { COAL } from '../../../tests/support/yard'
import { Desk } from '../../desk/desk'
import type { Command } from '../../kernel/registry'
import { POSITION_FORMAT } from '../../procedures'
import { dayOf } from '../../station/time'
import { Database } from './database'
import { keepHead, readHead, readPosition, rewritingFrom } from './head'
import { readDiary } from './pages'
import { verifyJournal } from './verify'

const NOTE = { type: 'writeNote', text: 'A note' } as const

afterEach(() => vi.restoreAllMocks())

async function twoTabs() {
  const station = await StoredStation.open([COAL])
  const database = new Database(station.database.name, POSITION_FORMAT)
  const desk = new Desk(database, station.session, () => station.now)
  return { station, database, other: (command: Command) => desk.submit({ id: crypto.randomUUID(), command }) }
}

describe('a command decided on the head last seen', () => {
  it('takes one transaction, of strict durability', async () => {
    const { station } = await twoTabs()
    const begun = vi.spyOn(IDBDatabase.prototype, 'transaction')
    expect((await station.give(NOTE)).entries).toHaveLength(1)
    expect(begun.mock.calls).toEqual([[expect.any(Array), 'readwrite', { durability: 'strict' }]])
  })

  it('is decided again if another tab has taken the section', async () => {
    const { station, other } = await twoTabs()
    await other(send('P1', 'coal'))
    const before = await station.tables()
    expect((await station.give(send('P2', 'coal'))).refusals[0]?.clauses).toContain('XVII.B.1.i')
    expect(await station.tables()).toEqual(before)
  })

  it('is not refused for what another tab has since put an end to', async () => {
    const { station, other } = await twoTabs()
    await station.give(send('P1', 'coal'))
    await other(depart(4, 'coal'))
    expect((await station.give(arrive(4, 'coal'))).entries).toMatchObject([{ number: 6 }])
    expect((await verifyJournal(station.database)).faults).toEqual([])
  })

  it('keeps what another tab has changed in the head without making an entry', async () => {
    const { station, database } = await twoTabs()
    const head = await readHead(database)
    const rewriting = rewritingFrom(head.position, ['ledger'])
    await keepHead(database, { ...head, rewriting })
    await station.give(NOTE)
    expect(await readHead(database)).toMatchObject({ rewriting, position: { entries: 4 } })
  })

  it('is recorded once, however late it is repeated', async () => {
    const { station } = await twoTabs()
    const first = await station.give(NOTE, { id: 'tap' })
    await station.give(NOTE)
    expect(await station.give(NOTE, { id: 'tap' })).toEqual(first)
    expect(await station.database.entries.count()).toBe(5)
  })

  it('wakes the live queries, and tells the desk’s listeners', async () => {
    const { station, database } = await twoTabs()
    const seen = { lines: 0, entries: 0, told: 0 }
    const { desk } = station
    desk.onRecorded(({ entries }) => (seen.told = entries))
    const queries = [
      liveQuery(() => readDiary(database, dayOf(station.now))).subscribe(
        ({ lines }) => (seen.lines = lines.length),
      ),
      liveQuery(() => readPosition(database)).subscribe(({ entries }) => (seen.entries = entries)),
    ]
    await vi.waitFor(() => expect(seen).toEqual({ lines: 3, entries: 3, told: 0 }), 60_000)
    await desk.submit({ id: 'tap', command: NOTE })
    await vi.waitFor(() => expect(seen).toEqual({ lines: 4, entries: 4, told: 4 }), 60_000)
    for (const query of queries) query.unsubscribe()
  })
})
