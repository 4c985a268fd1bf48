import { describe, expect, it, vi } from 'vitest'
import { backupOf, restoreOnto } from '../../../tests/support/backups'
import {
  arrive,
  byPn,
  correct,
  depart,
  freshPn,
  particulars,
  permit,
  send,
  strike,
} from '../../../tests/support/commands'
import { opening } from '../../../tests/support/station'
import { PIN, StoredStation } from '../../../tests/support/stored'
import { CEMENT, COAL } from '../../../tests/support/yard'
import { termsSought } from '../../kernel/books/terms'
import type { Command } from '../../kernel/registry'
import { inEnglish } from '../../messages/phrase'
import { STATION } from '../../station/lines'
import { MINUTE_MS, startOf } from '../../station/time'
import { ENTRIES_PER_CHECKPOINT } from '../format/look-back'
import { readDiary, readLedger, readRegister, readSpoken } from './pages'
import { positionAt, readHolds, readTrips } from './past'
import { rebuildBooks } from './repair'
import { rewriteBooks } from './rewrite/rewrite'
import { searchDiary } from './search'

const [DAY, NEXT_DAY] = ['2026-12-21', '2026-12-22']

class Desk extends StoredStation {
  static async opened() {
    const desk = new Desk()
    for (const command of opening([COAL, CEMENT])) await desk.give(command, { newPin: PIN })
    return desk
  }

  /** Takes a minute, and gives the number of its first entry. */
  async must(command: Command) {
    this.now += MINUTE_MS
    const { entries, refusals } = await this.give(command)
    expect(refusals.map(({ reason }) => inEnglish(reason))).toEqual([])
    return entries[0]?.number ?? 0
  }

  async roundTrip(train: string) {
    const id = await this.must(send(train, 'cement'))
    await this.must(depart(id, 'cement'))
    await this.must(arrive(id, STATION, { vouching: byPn(freshPn()) }))
    return id
  }

  async notes(count: number) {
    for (let made = 0; made < count; made++) await this.must({ type: 'writeNote', text: 'Nothing to report' })
  }

  async found(words: string) {
    const query = { anyOf: termsSought(null, words), from: null, to: null, most: 50 }
    return (await searchDiary(this.database, query)).lines
      .map(({ entry }) => entry)
      .sort((one, other) => one - other)
  }

  async books() {
    const { marks, ledger, diary, checkpoints } = await this.tables()
    return { marks, ledger, diary, checkpoints, position: await this.position() }
  }
}

describe('after putting right', () => {
  it('the trips, the chart and the PNs for comparing leave out a struck arrival, and the past board keeps it', async () => {
    const desk = await Desk.opened()
    const id = await desk.roundTrip('P1')
    const then = desk.now
    await desk.notes(2)
    await desk.must(strike(id + 2))

    expect(await readTrips(desk.database, '2026-12')).toMatchObject([{ homeAt: null }])
    expect((await readHolds(desk.database, DAY, desk.now, desk.now)).spans.at(-1)).toMatchObject({
      state: 'occupied',
      from: then - MINUTE_MS,
      to: desk.now,
    })
    expect((await readSpoken(desk.database, [DAY])).map(({ entry }) => entry)).toEqual([id])
    expect((await positionAt(desk.database, then + MINUTE_MS, desk.now)).pilots).toEqual([])
    expect((await positionAt(desk.database, desk.now, desk.now)).pilots).toHaveLength(1)
  })

  it('a search finds the whole trip by the new engine, and by the old', async () => {
    const desk = await Desk.opened()
    const id = await desk.roundTrip('P1')
    await desk.must(correct(id, 'engine', '40001'))
    for (const engine of ['40001', particulars('P1').engine])
      expect(await desk.found(engine)).toEqual([id, id + 1, id + 2, id + 3])
    expect(await readTrips(desk.database, '2026-12')).toMatchObject([{ pilot: 'P1 40001' }])
  })

  it('a time corrected across midnight moves its lines to the other date, and the chart of the next begins rightly', async () => {
    const desk = await Desk.opened()
    desk.now = startOf(NEXT_DAY) - 20 * MINUTE_MS
    const id = await desk.roundTrip('P1')
    desk.now = startOf(NEXT_DAY) + 30 * MINUTE_MS
    const home = startOf(NEXT_DAY) + 10 * MINUTE_MS
    await desk.must(correct(id + 2, 'time', home))

    const on = async (day: string) =>
      Promise.all([readDiary(desk.database, day), readLedger(desk.database, day)]).then((pages) =>
        pages.map(({ lines }) => lines.some(({ entry }) => entry === id + 2)),
      )
    expect([await on(DAY), await on(NEXT_DAY)]).toEqual([
      [false, false],
      [true, true],
    ])
    expect((await readRegister(desk.database, ['cement'], NEXT_DAY, []))[0]?.rows).toHaveLength(1)
    expect((await readHolds(desk.database, NEXT_DAY, desk.now, desk.now)).spans).toMatchObject([
      { pilotId: id, to: home },
    ])
  })
})

describe('books with strikes and corrections on both sides of a checkpoint', () => {
  async function worked() {
    const desk = await Desk.opened()
    const old = await desk.roundTrip('P1')
    const id = await desk.must(send('P2', 'coal'))
    await desk.must(depart(id, 'coal'))
    await desk.notes(ENTRIES_PER_CHECKPOINT - id - 3)
    const wrong = await desk.must(arrive(id, 'coal'))
    await desk.notes(2)
    await desk.must(strike(wrong))
    const right = await desk.must(arrive(id, 'coal'))
    await desk.must(correct(id, 'engine', '40002'))
    await desk.must(correct(old, 'engine', '40001'))
    await desk.must(correct(right, 'pnReceived', '99'))
    await desk.must(permit(id, STATION))
    return desk
  }

  it('are the same rebuilt, written again after an update, and restored', async () => {
    const desk = await worked()
    const books = await desk.books()
    expect(books.position).toMatchObject({
      pilots: [{ engine: '40002', phase: 'authorised' }],
      sections: { cement: { lastMove: { pilot: 'P1 40001' } } },
    })

    await rebuildBooks(desk.database)
    expect(await desk.books()).toEqual(books)

    await desk.database.checkpoints.clear()
    await desk.database.position.update('head', { bookVersions: {}, stamp: 'another' })
    await desk.restart()
    await rewriteBooks(desk.database)
    expect(await desk.books()).toEqual(books)

    const tablet = new Desk()
    tablet.now = desk.now
    await restoreOnto(tablet, [await backupOf(desk)])
    const { marks, ledger, position } = await tablet.books()
    expect([marks, ledger, position.pilots]).toEqual([books.marks, books.ledger, books.position.pilots])
  }, 60_000)

  it('read no more of the journal for an old slip than a checkpoint’s worth and its own trip', async () => {
    const desk = await Desk.opened()
    const old = await desk.roundTrip('P1')
    await desk.notes(ENTRIES_PER_CHECKPOINT)
    const read = vi.fn((row: unknown) => row)
    desk.database.entries.hook('reading', read)
    await desk.must(correct(old, 'train', 'P9'))
    expect(read.mock.calls.length).toBe(old + 2)
  }, 60_000)
})
