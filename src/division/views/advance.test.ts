import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { fileOf } from '../../../tests/support/backups'
import { correct, depart, fail, send, strike } from '../../../tests/support/commands'
import { onEachEngine, testDivision, type TestDivision } from '../../../tests/support/division'
import { journalOf } from '../../../tests/support/journals'
import { rowsOf } from '../../../tests/support/simulated-tablet'
import { section, TestStation } from '../../../tests/support/station'
import { loadInspection } from '../../journal/dexie/backup/inspection'
import { readPosition } from '../../journal/dexie/head'
import { diaryRevised } from '../../journal/dexie/revised'
import { withBooks } from '../../journal/dexie/with-books'
import { chooseFiles } from '../../journal/format/choose'
import { hashOf } from '../../journal/format/hash'
import { diaryLineSchema } from '../../kernel/books/diary-line'
import { MINUTE_MS } from '../../station/time'
import { importFiles } from '../journals/import'
import { chooseBranch } from '../journals/stations'
import { advanceView, stationsBehind } from './advance'
import { glanceAt, glanceSchema } from './glance'

async function viewOf({ division: { store } }: TestDivision, station = 'DMO') {
  const view = await store
    .selectFrom('views')
    .selectAll()
    .where('station', '=', station)
    .executeTakeFirstOrThrow()
  const rows = await store
    .selectFrom('lines')
    .select('row')
    .where('station', '=', station)
    .orderBy('entry')
    .execute()
  return {
    ...view,
    glance: glanceSchema.parse(JSON.parse(view.glance)),
    lines: rows.map(({ row }) => diaryLineSchema.parse(JSON.parse(row))),
  }
}

it.each(['backup.jsonl', 'mishaps.jsonl', 'put-right.jsonl', 'rakes.jsonl', 'securing.jsonl'])(
  'reads %s as a tablet does',
  async (name) => {
    const [at, file] = [await testDivision('sqlite'), fileOf(readFileSync(`tests/fixtures/format-1/${name}`))]
    const { code } = await importFiles(at.division, [file])
    await at.catchUp()
    await loadInspection(await chooseFiles([file]))
    const { lines, glance } = await viewOf(at, code)
    await withBooks('inspection', async (database) => {
      const own = await diaryRevised(database, await database.diary.toArray())
      expect(lines).toEqual(own.map((row) => diaryLineSchema.parse(row)))
      expect(glance).toEqual(glanceAt(await readPosition(database)))
    })
  },
)

onEachEngine((engine) => {
  it('follows a station batch by batch, through strikes and corrections, with two readers at once', async () => {
    const at = await testDivision(engine)
    const station = new TestStation([section('Coal', { usualMinutes: 30 }), section('Ash')])
    for (let count = 0; count < 245; count++) station.must({ type: 'writeNote', text: 'Quiet' })
    const pilot = station.must(send('BOXN', 'Coal')).number
    station.must(strike(station.must(depart(pilot, 'Coal')).number))
    const { happenedAt } = station.must(depart(pilot, 'Coal'))
    station.must(correct(pilot, 'engine', '70999'))
    station.must(fail('Ash'))

    const [tablet, journal] = [await at.joined('DMO'), rowsOf(station.entries)]
    for (const last of [7, 251, journal.length]) {
      await tablet.upload(journal, 0, last)
      await Promise.all([at.catchUp(), at.catchUp()])
    }
    const { glance, lines, entries } = await viewOf(at)
    expect([entries, lines.length]).toEqual([journal.length, journal.length])
    expect(glance).toMatchObject({
      sm: { name: 'A. Example' },
      pilots: [{ name: 'BOXN 70999', overdueAfter: happenedAt + 30 * MINUTE_MS }],
      failures: [{ line: 'Ash' }],
    })
    expect(lines.filter(({ struck }) => struck).map(({ entry }) => entry)).toEqual([pilot + 1])
    const terms = await at.division.store.selectFrom('terms').selectAll().where('entry', '=', pilot).execute()
    expect(terms.map(({ term }) => term)).toContain('engine:70999')
    expect(terms.filter(({ term }) => term.startsWith('pn:'))).toEqual([])
  })

  it('keeps an entry of a later version, stops reading that station there, and goes on with the others', async () => {
    const at = await testDivision(engine)
    const journal = journalOf('ab')
    const text = journal[4]?.text.replace('{"format":1', '{"format":2') ?? ''
    const newer = [...journal.slice(0, 4), { number: 5, text, hash: hashOf(text) }]
    expect(await (await at.joined('AAA')).upload(newer)).toMatchObject({
      kind: 'copied',
      receipt: { last: 5 },
    })
    await (await at.joined('DMO')).upload(journal)
    await at.catchUp()
    expect(await viewOf(at, 'AAA')).toMatchObject({ entries: 4, stuckAt: 5 })
    expect(await viewOf(at)).toMatchObject({ entries: 5, stuckAt: null })
    expect(await stationsBehind(at.division.store)).toEqual([])
  })

  it('reads a station again when the office chooses another history, or the code has changed', async () => {
    const at = await testDivision(engine)
    const { store } = at.division
    const notes = async () => (await viewOf(at)).lines.flatMap(({ note }) => note ?? []).join('')
    await (await at.joined('DMO')).upload(journalOf('abc'))
    await (await at.joined('DMO')).upload(journalOf('ax'))
    await at.catchUp()
    expect(await notes()).toBe('abc')
    await chooseBranch(at.division, 'DMO', 'DMO-02', 'admin')
    await at.catchUp()
    expect(await notes()).toBe('ax')
    await store.updateTable('views').set({ version: 'earlier' }).execute()
    await store.deleteFrom('lines').execute()
    expect(await stationsBehind(store)).toEqual(['DMO'])
    await advanceView(store, 'DMO')
    expect(await notes()).toBe('ax')
  })
})
