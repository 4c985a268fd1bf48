import { readFileSync } from 'node:fs'
import { readSheet } from 'read-excel-file/node'
import { expect, it } from 'vitest'
import { fileOf, restoreOnto } from '../../../../tests/support/backups'
import { BusyStation, sendAs } from '../../../../tests/support/busy-station'
import { arrive, correct, strike, stray } from '../../../../tests/support/commands'
import { onEachEngine, testDivision, type TestDivision } from '../../../../tests/support/division'
import { administratorOf, colleagueOf, rowsOn } from '../../../../tests/support/office'
import { release, split } from '../../../../tests/support/rakes'
import { rowsOf } from '../../../../tests/support/simulated-tablet'
import { StoredStation } from '../../../../tests/support/stored'
import { readTrips } from '../../../journal/dexie/past'
import { readStays } from '../../../journal/dexie/rake-stays'
import { STATION } from '../../../station/lines'
import { MINUTE_MS } from '../../../station/time'
import { audit } from '../../audit'
import { importFiles } from '../../journals/import'
import { readMonth } from './month'
import { DEEDS_A_PAGE } from './record-routes'
import { SEARCH } from './search'

/** A corrected time, a struck trip, a split rake, and a trip and a rake that run on past the month's end. */
function decemberAndAfter() {
  const books = new BusyStation()
  const rake = books.placeRake('E1')
  books.must(split(rake, 'E1B', 20))
  books.wait(370).must(release(rake))
  const pilot = books.goOut('P1', 'cement')
  const home = books.wait(60).must(arrive(pilot, STATION))
  books.must(correct(home.number, 'time', home.happenedAt - 20 * MINUTE_MS))
  books.must(strike(books.must(stray('P2', 'port')).number))
  books.must(stray('P3', 'mine'))
  books.now = Date.parse('2026-12-31T22:00+05:30')
  const [late, last] = [books.placeRake('E2'), books.goOut('P4', 'cement')]
  const back = books.wait(180).must(arrive(last, STATION))
  const released = books.wait(70 * 24 * 60).must(release(late))
  // As format 1 corrected a time, and long after the month.
  const [was, value] = [back.happenedAt, back.happenedAt - 40 * MINUTE_MS]
  const correction = {
    entry: back.number,
    row: null,
    pilotId: last,
    cell: 'arrivedAt',
    was,
    value,
    reason: 'Misheard',
  } as const
  books.entries.push({
    ...released,
    number: released.number + 1,
    fact: { type: 'entryCorrected', ...correction },
  })
  return books
}

async function expectAsOnTablet(at: TestDivision, file: File) {
  const { database } = await restoreOnto(new StoredStation(), [file], { series: 'Z' })
  await at.catchUp()
  for (const month of ['2026-12', '2027-01']) {
    const { trips, stays } = await readMonth(at.division.store, 'DMO', month, '2027-04-01')
    expect(trips).toEqual(await readTrips(database, month))
    expect(stays).toEqual(await readStays(database, month, '2027-04-01'))
    expect(trips.length > 0).toBe(month === '2026-12')
  }
}

onEachEngine((engine) => {
  it.each(['backup', 'mishaps'])('reckons the month of the released %s as the tablet does', async (name) => {
    const at = await testDivision(engine)
    const file = fileOf(readFileSync(`tests/fixtures/format-1/${name}.jsonl`))
    await importFiles(at.division, [file])
    await expectAsOnTablet(at, file)
  })

  it('gives the month’s figures as the tablet has them, in a chart, a table and a recorded workbook', async () => {
    const at = await testDivision(engine)
    const books = decemberAndAfter()
    at.clock.now = books.now
    const { tablet } = await sendAs(at, 'DMO', 'Demopuram', books)
    await sendAs(at, 'OTH', '=Other', new BusyStation().haveBadDay())
    await expectAsOnTablet(at, fileOf(tablet.fileOf(rowsOf(books.entries))))

    const office = await administratorOf(at)
    const page = await office.get('/office/figures?month=2026-12&chart=rakes')
    expect(rowsOn(page)).toEqual([
      'Demopuram (DMO) 5 62 2 1,679.83 1 12.03.2027 01:40',
      '=Other (OTH) 3 33 1 – 2 12.03.2027 01:40',
      'These stations 8 56 3 1,679.83 3',
    ])
    expect(page.html).toContain('Demopuram (DMO): 2. =Other (OTH): 1.</desc>')
    expect(rowsOn(await office.get('/office/stations/DMO/figures?month=2026-12'))).toEqual([
      'Cement Siding 2 91 0 – –',
      'Coal Siding 2 33 2 1,679.83 –',
      'Mine Siding 1 – 0 – –',
      'Demopuram (DMO) 5 62 2 1,679.83 1',
    ])
    expect((await office.get('/office/figures')).words).toMatch(/Figures for March 2027.*Nothing to chart/)
    const refused = await office.get('/office/figures?month=2026-13')
    expect([refused.status, refused.html]).toEqual([400, expect.stringContaining('value="2026-13"')])

    const inspector = await colleagueOf(at, office, 'Ravi', 'OTH')
    const sheet = await readSheet((await inspector.get('/office/figures.xlsx?month=2026-12')).bytes)
    expect(sheet.slice(1, 3).map((row) => row.slice(0, 6))).toEqual([
      ['=Other (OTH)', 3, 33, 1, null, 2],
      ['These stations', 3, 33, 1, null, 2],
    ])
    expect((await office.get('/office/record')).words).toContain(
      'Ravi Exported The figures for December 2026: OTH',
    )
    for (let deed = 0; deed <= DEEDS_A_PAGE; deed++)
      await audit(at.division.store, {
        at: deed,
        who: 'Asha',
        did: 'exported',
        station: 'OLD',
        detail: `Deed ${deed}`,
      })
    expect(rowsOn(await office.get('/office/record?station=old&page=2'))).toEqual([
      expect.stringMatching(/Deed 0$/),
    ])
  })

  it('searches one’s own stations, newest first, without PNs or notes', async () => {
    const at = await testDivision(engine)
    const [first, second, long] = [
      new BusyStation().haveBadDay(),
      new BusyStation().wait(3000),
      new BusyStation(),
    ]
    const pilot = second.goOut('P9', 'cement', { engine: '31402', inCharge: { id: null, name: 'K. V. Rao' } })
    second.must(strike(second.must(arrive(pilot, STATION)).number))
    for (let note = 0; note < SEARCH.results; note++)
      long.wait(5).must({ type: 'writeNote', text: 'PN 7391 given' })
    for (const [code, books] of Object.entries({ ONE: first, TWO: second, LONG: long }))
      await sendAs(at, code, 'At', books)
    await at.catchUp()
    const office = await administratorOf(at)
    const found = async (query: string, client = office) =>
      rowsOn(await client.get(`/office/search?${query}`))
    const stationsIn = (rows: string[]) => [...new Set(rows.map((row) => /\((\w+)\)/.exec(row)?.[1]))]

    const byEngine = await found('by=engine&text=31+402')
    expect(stationsIn(byEngine)).toEqual(['TWO', 'ONE'])
    expect(byEngine.filter((row) => row.includes('Struck out'))).toHaveLength(1)
    expect(JSON.stringify(first.books.diary)).toContain('7391')
    expect(byEngine.join()).toContain('••')
    expect(stationsIn(await found('by=wagon&text=2209+1912+345'))).toEqual(['ONE'])
    expect(stationsIn(await found('by=person&text=kv+rao'))).toEqual(['TWO'])
    expect(await found('by=person&text=rao+sample')).toEqual([])
    expect(await found('by=wagon&text=7391')).toEqual([])
    expect(await found('by=engine&text=%25')).toEqual([])
    expect(stationsIn(await found('by=engine&text=31402&find=one'))).toEqual(['ONE'])
    expect(stationsIn(await found('text=31402', await colleagueOf(at, office, 'Ravi', 'ONE LONG')))).toEqual([
      'ONE',
    ])
    expect((await office.get('/office/search?by=pn&text=7391')).status).toBe(400)
    const { html } = await office.get('/office/search?by=engine&text=31402')
    for (const path of ['diary/on/2026-12-23', `inspect/pack/of/${pilot}`])
      expect(html).toContain(`href="/#/from-division/TWO/TWO-01/${path}"`)

    const many = await office.get('/office/search?by=person&text=example')
    const times = rowsOn(many).map((row) => row.slice(0, 16))
    expect([times.length, times, many.words]).toEqual([
      SEARCH.results,
      times.toSorted().reverse(),
      expect.stringContaining('The newest 100'),
    ])
    expect([many.words, ...byEngine, ...at.logged].join()).not.toMatch(/\b7391\b/)
    expect(at.logged.join()).not.toMatch(/rao|example/i)
  })
})
