import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { backupInParts, backupOf, fileOf, keyOf, restoreOnto } from '../../../tests/support/backups'
import { onEachEngine, testDivision, type TestDivision } from '../../../tests/support/division'
import { journalOf } from '../../../tests/support/journals'
import { section } from '../../../tests/support/station'
import { StoredStation } from '../../../tests/support/stored'
import { verifyFiles } from '../../journal/format/check'
import { judgementOf } from '../../journal/format/signer'
import { readBatch } from './batch'
import { filesOf } from './export'
import { importFiles } from './import'
import { findStation } from './stations'

const fixture = (name: string) => fileOf(readFileSync(`tests/fixtures/format-1/${name}`), name)
const note = (station: StoredStation, text: string) => station.give({ type: 'writeNote', text })

async function exported({ division }: TestDivision) {
  const held = await findStation(division.store, 'DMO')
  const files = []
  for (const { name, read } of held?.chosen ? filesOf(division, held.branches, held.chosen) : []) {
    let text = ''
    for await (const piece of read()) text += piece
    files.push(fileOf(text, name))
  }
  return files
}

const rowsIn = async ({ division }: TestDivision) =>
  (await division.store.selectFrom('entries').select('number').execute()).length

it('takes gzip from the command line only, and not in a batch', async () => {
  const body = new Uint8Array(readFileSync('tests/fixtures/format-1/part-1-of-2.jsonl.gz'))
  await expect(readBatch(body, '')).rejects.toThrow('may not be gzipped')
})

onEachEngine((engine) => {
  it('takes a backup in gzipped parts only whole, and gives back files that verify', async () => {
    const at = await testDivision(engine)
    const station = await StoredStation.open([section('Coal')])
    for (const text of ['One', 'Two']) await note(station, text)
    const parts = await backupInParts(station, { entries: 2 })
    await expect(importFiles(at.division, parts.slice(0, 2))).rejects.toThrow('Parts missing: 3.')
    expect(await importFiles(at.division, parts)).toMatchObject({ added: 6 })
    const verdict = await verifyFiles(await exported(at))
    expect(verdict).toMatchObject({ first: 1, header: { last: 6 } })
    expect(judgementOf(verdict, { keys: [await keyOf(station)], seals: [] }).outcome).toBe('checked')
  })

  it('enrols a station by its first files, takes them again harmlessly, and gives a full one back byte for byte', async () => {
    const at = await testDivision(engine)
    const [full, handover] = [fixture('backup.jsonl'), fixture('handover.jsonl')]
    await expect(importFiles(at.division, [handover])).rejects.toThrow('Give the full backup too')
    expect(await importFiles(at.division, [full])).toMatchObject({ code: 'DMO', enrolled: true, added: 123 })
    expect(await Promise.all((await exported(at)).map((file) => file.text()))).toEqual([await full.text()])
    expect(await importFiles(at.division, [handover])).toMatchObject({ enrolled: false, added: 1, last: 124 })
    for (const files of [[full], [handover], [handover, full]])
      expect(await importFiles(at.division, files)).toMatchObject({ enrolled: false, added: 0, last: 124 })
    expect(await rowsIn(at)).toBe(124)
    const deeds = await at.division.store.selectFrom('audit').select('did').orderBy('did').execute()
    expect(deeds.map(({ did }) => did)).toEqual(['enrolled', 'imported', 'imported'])
  })

  it('exports files for which the tablet’s key vouches, and that restore, or move the station to another server', async () => {
    const [at, station] = [await testDivision(engine), await StoredStation.open([section('Coal')])]
    await importFiles(at.division, [await backupOf(station)])
    await note(station, 'Later')
    await importFiles(at.division, [await backupOf(station, 'as-due')])
    const files = await exported(at)
    const outcomeOf = async (given: File[], key: string) =>
      judgementOf(await verifyFiles(given), { keys: [key], seals: [] }).outcome
    expect(await outcomeOf(files, await keyOf(station))).toBe('checked')
    expect(await outcomeOf(files.slice(0, 1), await keyOf(station))).toBe('mismatch')

    const restored = await restoreOnto(new StoredStation(), files, { keys: [await keyOf(station)] })
    const hashesOf = ({ database }: StoredStation) => database.entries.limit(5).toArray()
    expect(await hashesOf(station)).toMatchObject(await hashesOf(restored))
    const other = await testDivision('sqlite')
    await expect(importFiles(other.division, files.slice(0, 1))).rejects.toThrow('A server made this file')
    expect(await importFiles(other.division, files)).toMatchObject({ added: 5 })
  })

  it('refuses another key until it is given, and a fork always, and stores nothing of either', async () => {
    const [at, old] = [await testDivision(engine), await StoredStation.open([section('Coal')])]
    const first = await backupOf(old)
    await importFiles(at.division, [first])
    const next = await restoreOnto(new StoredStation(), [first])
    const nexts = await backupOf(next)
    await expect(importFiles(at.division, [nexts])).rejects.toThrow(/another key.*--key/)
    await expect(importFiles(at.division, [nexts], await keyOf(old))).rejects.toThrow('another key')
    expect(await rowsIn(at)).toBe(4)
    expect(await importFiles(at.division, [nexts], await keyOf(next))).toMatchObject({
      enrolled: true,
      last: 5,
    })
    expect(await importFiles(at.division, [first])).toMatchObject({ enrolled: false, added: 0 })

    for (const text of ['Found', 'And worked']) await note(old, text)
    for (const file of [await backupOf(old, 'as-due'), await backupOf(old)])
      await expect(importFiles(at.division, [file], await keyOf(old))).rejects.toThrow('fork: at entry 5')
    expect(await rowsIn(at)).toBe(5)
  })

  it('refuses practice, a device’s books and a file that is not whole, and enrols nobody', async () => {
    const at = await testDivision(engine)
    const file = at.tablet().fileOf(journalOf('abc'))
    const refused = [
      [fileOf(at.tablet().fileOf(journalOf('abc'), 0, 6, { practice: true })), 'practice books'],
      [fixture('device-backup.jsonl'), /in-charge’s device|practice books/],
      [fileOf(file.replace('"text":"b"', '"text":"B"')), 'Not whole'],
      [fileOf(file.slice(0, -300)), 'Not whole'],
    ] as const
    for (const [one, why] of refused) await expect(importFiles(at.division, [one])).rejects.toThrow(why)
    expect(await at.division.store.selectFrom('stations').selectAll().execute()).toEqual([])
  })
})
