import { describe, expect, it } from 'vitest'
import { backupOf, restoreOnto } from '../../tests/support/backups'
import { cancel, permit, send, strike } from '../../tests/support/commands'
import { EAST, Junction } from '../../tests/support/junction'
import * as line from '../../tests/support/main-line'
import { StoredStation } from '../../tests/support/stored'
import { COAL, Yard } from '../../tests/support/yard'
import { searchDiary } from '../journal/dexie/search'
import { termsSought } from '../kernel/books/terms'
import { furthest, memoSerialsIn, nextMemoSerial } from '../kernel/papers/serials'
import { inEnglish } from '../messages/phrase'
import { STATION } from '../station/lines'
import { everyone } from '.'

describe('a memo’s number', () => {
  it('runs on through the work memo, the siding’s and the pilot-in memo, and is in the diary', () => {
    const yard = new Yard([{ ...COAL, ownEngines: true }])
    const pilotId = yard.place('P1', 'coal')
    expect(inEnglish(yard.books.diary[pilotId - 1]?.text ?? { key: '' })).toMatch(
      /Memo A-M0001\. Memo A-M0002\.$/,
    )
    yard.must(permit(pilotId, STATION))
    yard.must({ type: 'depart', pilotId, to: STATION, acknowledged: true })
    const by = 'pilot-in-memo'
    yard.must({ type: 'receivePilot', pilotId, line: 'Line 1', by, lineOccupied: false, routeSet: true })
    expect(everyone.titleOf(yard.papers())).toBe('Pilot-in memo A-M0003')
  })

  it('is given on the main line too, and not again when its memo is taken back', () => {
    const station = new Junction()
    const signalId = station.must(line.putBack()).number
    const advise = () => station.must({ type: 'adviseLocoPilot', signalId, by: 'memo' })
    const first = advise()
    station.must(strike(first.number))
    const second = advise()
    const pushBackId = station.ready(EAST)
    station.must(line.permit(pushBackId))
    const third = station.must(line.admit(pushBackId))
    expect([first, second, third].flatMap(({ fact }) => memoSerialsIn(fact))).toEqual([
      'A-M0001',
      'A-M0002',
      'A-M0003',
    ])
  })

  it('starts again only under a restored tablet’s new series', async () => {
    const station = await StoredStation.open([COAL])
    await station.give(send('P1', 'coal'))
    const tablet = await restoreOnto(new StoredStation(), [await backupOf(station)])
    expect(nextMemoSerial(await station.position())).toBe('A-M0002')
    expect(nextMemoSerial(await tablet.position())).toBe('B-M0001')
  })

  it('is not carried from an earlier series into a later', () => {
    const later = { series: 'B', authorities: 0, cautionOrders: {} }
    expect(furthest(later, { ...later, series: 'A', memos: 9 })).toEqual(later)
  })

  it('is found by search however it is typed, and never taken for an authority’s', async () => {
    const station = await StoredStation.open([{ ...COAL, ownEngines: true }])
    const dispatch = async () => (await station.give(send('P1', 'coal'))).entries[0]?.number ?? 0
    const first = await dispatch()
    await station.give(cancel(first))
    // Authority A-0002, with memos A-M0003 and A-M0004.
    const second = await dispatch()
    async function found(text: string) {
      const query = { anyOf: termsSought(null, text), from: null, to: null, most: 9 }
      return (await searchDiary(station.database, query)).lines.map(({ entry }) => entry)
    }
    for (const text of ['A-M0002', 'a m 2', 'AM0002', 'M2', 'Memo A-M0002', 'No. A-M0002'])
      expect(await found(text), text).toEqual([first])
    expect(await found('A-M0004')).toEqual([second])
    expect([await found('A-0004'), await found('B-M0004')]).toEqual([[], []])
  })
})
