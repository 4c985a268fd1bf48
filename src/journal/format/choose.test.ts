import { gunzipSync, gzipSync } from 'node:zlib'
import { beforeAll, describe, expect, it } from 'vitest'
import {
  backupInParts,
  backupOf,
  fileOf,
  findingsIn,
  keyOf,
  restoreOnto,
} from '../../../tests/support/backups'
import { StoredStation } from '../../../tests/support/stored'
import { COAL } from '../../../tests/support/yard'
import { addToCatalogue } from '../../messages/catalogue'
import { outlets } from '../../messages/en/outlets'
import { inEnglish } from '../../messages/phrase'
import { rawEntry } from './row'
import { verifyFiles } from './check'
import { chooseFiles, siftFiles } from './choose'
import { judgementOf } from './signer'

addToCatalogue([outlets])

const bytesOf = async (file: File) => Buffer.from(await file.arrayBuffer())
const cut = (file: File, share = 0.7) => fileOf(file.slice(0, Math.floor(file.size * share)), file.name)
const names = (files: { name: string }[]) => files.map(({ name }) => name)

async function work(station: StoredStation, notes = 6) {
  for (let count = 0; count < notes; count++)
    await station.give({ type: 'writeNote', text: `Note ${count} नमूना` })
  station.now += 1000
  return station
}

const none = fileOf('')
let station: StoredStation
let [full, earlier, later, afterParts] = [none, none, none, none]
let [one, two, three] = [none, none, none]

beforeAll(async () => {
  station = await StoredStation.open([COAL])
  full = await backupOf(await work(station))
  earlier = await backupOf(await work(station), 'as-due')
  later = await backupOf(await work(station), 'as-due')
  ;[one = none, two = none, three = none] = await backupInParts(await work(station), { entries: 10 })
  afterParts = await backupOf(await work(station), 'as-due')
})

describe('a gzipped backup', () => {
  it.each<[string, (bytes: Buffer) => Buffer[]]>([
    ['as it is', (bytes) => [gzipSync(bytes)]],
    ['stored without packing', (bytes) => [gzipSync(bytes, { level: 0 })]],
    ['in two members', (bytes) => [gzipSync(bytes.subarray(0, 999)), gzipSync(bytes.subarray(999))]],
    ['with padding after it', (bytes) => [gzipSync(bytes), Buffer.alloc(512)]],
    ['in UTF-16', (bytes) => [gzipSync(Buffer.from(`\uFEFF${bytes.toString()}`, 'utf16le'))]],
    [
      'over several megabytes',
      (bytes) => [gzipSync(`${' '.repeat(3_000_000)}${bytes.toString()}`, { level: 0 })],
    ],
  ])('is read whatever its name, %s', async (_, packed) => {
    const file = fileOf(Buffer.concat(packed(await bytesOf(full))), 'ATT0001.txt')
    expect(await verifyFiles([file])).toMatchObject({ findings: [], header: { last: 10 } })
  })

  it('is said to be cut short wherever it is cut', async () => {
    const packed = gzipSync(await bytesOf(full))
    // The last bytes are gzip's own check, which adds nothing to the signature.
    for (let length = 2; length < packed.length - 12; length += 7)
      expect((await findingsIn(fileOf(packed.subarray(0, length)))).join(), `${length}`).toMatch(
        /cut short|line 1: this is not the first line/,
      )
  })

  it('is never whole with a spoilt stretch in it', async () => {
    const packed = gzipSync(await bytesOf(full))
    for (let at = 10; at < packed.length - 40; at += 53)
      expect(await findingsIn(fileOf(Buffer.from(packed).fill(0xff, at, at + 16)))).not.toEqual([])
  })

  it('is refused early if it swells without end, or never begins', async () => {
    const bomb = Buffer.concat(Array<Buffer>(500).fill(gzipSync(`${' '.repeat(2_000_000)}\n`)))
    expect(await findingsIn(fileOf(bomb))).toEqual([expect.stringContaining('limit of 200 times its size')])
    const endlessName = Buffer.concat([Buffer.of(0x1f, 0x8b, 8, 8), Buffer.alloc(8_000_000, 'x')])
    expect(await findingsIn(fileOf(endlessName))).toEqual([expect.stringContaining('cut short or damaged')])
  })
})

describe('a backup in parts', () => {
  it('is whole in any order, under the tablet’s key, and restores with the handover backup after it', async () => {
    expect(two.name).toMatch(/-full-part-2-of-3\.jsonl\.gz$/)
    const files = [afterParts, three, one, two]
    const verdict = await verifyFiles(files)
    expect(verdict).toMatchObject({ first: 1, header: { last: 34 }, notes: [] })
    expect(judgementOf(verdict, { keys: [await keyOf(station)], seals: [] }).outcome).toBe('checked')
    const tablet = await restoreOnto(new StoredStation(), files)
    const journalOf = async ({ database }: StoredStation) =>
      (await database.entries.limit(34).toArray()).map(rawEntry)
    expect(await journalOf(tablet)).toEqual(await journalOf(station))
  })

  it('is made of format 1 files, which any gunzip opens', async () => {
    const plain = await Promise.all(
      [one, two, three].map(async (file) => gunzipSync(await bytesOf(file)).toString()),
    )
    expect(plain.map((text) => JSON.parse(text.split('\n')[0] ?? '') as unknown)).toMatchObject([
      { format: 1, first: 1, last: 9, follows: null, goesOn: true },
      { format: 1, first: 10, last: 19, follows: one.name, goesOn: true },
      { format: 1, first: 20, last: 28, follows: two.name },
    ])
    expect(await findingsIn(...plain.map((text) => fileOf(text)))).toEqual([])
  })

  it('names the parts that are missing, and never passes without them', async () => {
    for (const [files, missing] of [
      [[one], '2, 3'],
      [[one, two], '3'],
      [[one, three], '2'],
      [[two, three, afterParts], '1'],
      [[full, later, one], '2, 3'],
    ] as const)
      for (const choose of [chooseFiles, siftFiles])
        await expect(choose([...files])).rejects.toThrow(`Parts missing: ${missing}.`)
  })

  it('names a part that is cut, and is not restored', async () => {
    const files = [one, cut(two), three]
    expect(await findingsIn(...files)).toEqual([expect.stringMatching(/part-2-of-3.*cut short/)])
    await expect(restoreOnto(new StoredStation(), files)).rejects.toThrow('cut short')
    expect(
      (await siftFiles([...files, fileOf(two, 'again')])).files.map(({ source }) => source.name),
    ).toEqual([one.name, 'again', three.name])
  })

  it('takes no part from another making, and is no hindrance once it has been given up', async () => {
    const own = await work(await StoredStation.open([COAL]))
    const whole = await backupOf(own)
    const [first = none] = await backupInParts(await work(own), { entries: 9 })
    own.now += 1000
    const [, second = none] = await backupInParts(own, { entries: 9 })
    await expect(chooseFiles([first, second])).rejects.toThrow('Parts missing')
    expect(await findingsIn(whole, first, await backupOf(await work(own)))).toEqual([])
  })

  it('is cut finer until every part fits', async () => {
    const files = await backupInParts(station, { bytes: 1500 })
    expect(files.length).toBeGreaterThan(2)
    expect(Math.max(...files.map(({ size }) => size))).toBeLessThanOrEqual(1500)
    expect(await findingsIn(...files)).toEqual([])
  })

  it.each([4, 5, 6])('can be restored with entry %i damaged, beside the cut', async (number) => {
    const own = await work(await StoredStation.open([COAL]))
    await backupOf(own)
    const row = rawEntry(await own.database.entries.get(number))
    await own.database.entries.put({ ...row, text: row.text.replace('"recordedAt":1', '"recordedAt":2') })
    const verdict = await verifyFiles(await backupInParts(own, { entries: 5 }))
    expect(verdict.authentic).toBe(true)
    expect(verdict.findings.map((line) => inEnglish(line)).join()).toContain(`Entry ${number} was changed`)
  })
})

describe('a restore from all the files of a folder', () => {
  async function sifted(...given: File[]) {
    const { files, leftOut } = await siftFiles(given)
    return {
      used: names(files.map(({ source }) => source)),
      said: leftOut.map((line) => inEnglish(line)).join('\n'),
    }
  }

  it('passes over whatever a kill left of the newest file, and says so', async () => {
    const packed = fileOf(gzipSync(await bytesOf(later)), later.name)
    for (const file of [later, packed])
      for (const share of [0, 0.002, 0.05, 0.5, 0.97]) {
        const { used, said } = await sifted(full, earlier, cut(file, share))
        expect(used).toEqual(names([full, earlier]))
        expect(said).toContain(`Left out: ${later.name}`)
      }
    expect((await sifted(full, cut(later))).said).toContain('reach entry 22, and the other files reach 10')
    expect(await sifted(full, earlier, later)).toEqual({ used: names([full, later]), said: '' })
  })

  it('does not pass over an altered file, one from a newer version, or the only one', async () => {
    const text = await later.text()
    expect((await sifted(full, fileOf(text.replace('Note 3', 'Note 4'), 'altered'))).used).toContain(
      'altered',
    )
    await expect(sifted(full, fileOf(text.replace('"format":1', '"format":2')))).rejects.toThrow(
      'newer version',
    )
    expect(await sifted(cut(full))).toEqual({ used: [full.name], said: '' })
    await expect(sifted(none)).rejects.toThrow('is empty')
  })

  it('is not what verifying does, which faults every file given', async () => {
    expect(await findingsIn(full, earlier, cut(later))).toEqual([expect.stringContaining('cut short')])
  })
})
