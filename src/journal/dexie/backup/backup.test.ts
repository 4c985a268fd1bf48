import fc from 'fast-check'
import { beforeAll, describe, expect, it } from 'vitest'
import { backupOf, fileOf, findingsIn } from '../../../../tests/support/backups'
import { send } from '../../../../tests/support/commands'
import { FIRST_SM } from '../../../../tests/support/station'
import { StoredStation } from '../../../../tests/support/stored'
import { COAL } from '../../../../tests/support/yard'
import { publicKeyOf } from '../../../exchange/keys'
import { DAY_MS } from '../../../station/time'
import { BACKUP_LIMITS, endingFor } from '../../format/backup'
import { checkBackups, verifyFiles } from '../../format/check'
import { chooseFiles } from '../../format/choose'
import { hashOf } from '../../format/hash'
import { readHead } from '../head'
import { signingKey } from '../keys'
import { rebuildBooks } from '../repair'

const LAST = 15
const note = (text: string) => ({ type: 'writeNote', text }) as const

async function busyStation() {
  const station = await StoredStation.open([COAL])
  await station.give(send('P1', 'coal'))
  for (let count = 0; count < 10; count++) await station.give(note(`Note ${count} नमूना\nsecond line`))
  return station
}

let station: StoredStation
let text: string
/** Entry n is at index n, on line n + 1. */
let lines: string[]
const joined = (all: string[]) => fileOf(`${all.join('\n')}\n`)
const line = (index: number) => lines[index] ?? ''

beforeAll(async () => {
  station = await busyStation()
  text = await (await backupOf(station)).text()
  lines = text.trimEnd().split('\n')
})

describe('a full backup', () => {
  it('verifies with a set-up that was accepted before its lists were bounded', async () => {
    const old = await StoredStation.open([COAL])
    const { hash: previous, position } = await readHead(old.database)
    const setup = {
      ...position.setup,
      sections: [{ ...COAL, means: Array.from({ length: 700_000 }, () => 'vhf') }],
    }
    const stamps = { happenedAt: old.now, recordedAt: old.now, by: FIRST_SM }
    const text = JSON.stringify({
      format: 1,
      number: 4,
      previous,
      ...stamps,
      fact: { type: 'setupChanged', setup },
    })
    await old.database.entries.put({ number: 4, commandId: '', text, hash: hashOf(text) })
    await old.database.position.clear()
    await rebuildBooks(old.database, old.now)
    const file = await backupOf(old)
    expect(await findingsIn(file)).toEqual([])
    expect((await verifyFiles([file])).header.last).toBeGreaterThanOrEqual(4)
    expect((await old.position()).setup.sections[0]?.means).toEqual(['vhf'])
  })

  it('is JSON Lines that verify, with no PIN hash or secret key', async () => {
    expect(lines.map((one) => JSON.parse(one) as unknown)).toHaveLength(LAST + 2)
    expect(await findingsIn(fileOf(text))).toEqual([])
    const pins = (await station.database.pins.toArray()) as { hash: string; salt: string }[]
    const secrets = [await signingKey(station.database), ...pins.flatMap(({ hash, salt }) => [hash, salt])]
    expect(secrets).toHaveLength(5)
    for (const secret of secrets) expect(text).not.toContain(secret)
  })

  it.each<[string, (text: string) => BlobPart]>([
    ['a byte-order mark', (all) => `\uFEFF${all}`],
    ['CRLF', (all) => all.replaceAll('\n', '\r\n')],
    ['CR', (all) => all.replaceAll('\n', '\r')],
    ['blank lines and spaces', (all) => `\n\n${all.replaceAll('\n', ' \n\n')}`],
    ['no last line end', (all) => all.trimEnd()],
    ['UTF-16', (all) => Buffer.from(`\uFEFF${all}`, 'utf16le')],
    ['UTF-16, big end first', (all) => Buffer.from(`\uFEFF${all}`, 'utf16le').swap16()],
  ])('is still whole with %s', async (_, saved) => {
    expect(await findingsIn(fileOf(saved(text), 'ATT0001.dat'))).toEqual([])
  })
})

describe('verifying names the first entry that was', () => {
  const entries = Array.from({ length: LAST }, (_, index) => index + 1)
  async function always(holds: (at: number, other: number) => Promise<void>) {
    for (const at of entries) for (const other of holds.length > 1 ? entries : [0]) await holds(at, other)
  }
  const first = async (all: string[]) => (await findingsIn(joined(all)))[0]
  const forged = (number: number) => line(number).replace(/"by":\{"id":("[^"]*"|null)/, '"by":{"id":"x"')
  const rehashed = (one: string) => {
    const { number, entry } = JSON.parse(one) as { number: number; entry: unknown }
    return JSON.stringify({ number, hash: hashOf(JSON.stringify(entry)), entry })
  }

  it('changed, even if it was hashed again', () =>
    always(async (at) => {
      for (const changed of [forged(at), rehashed(forged(at)), 'not JSON'])
        expect(await first(lines.with(at, changed))).toBe(`Entry ${at} was changed. (line ${at + 1})`)
    }))

  it('removed', () =>
    always(async (at) => {
      expect(await first(lines.toSpliced(at, 1))).toBe(`Entry ${at} was removed. (line ${at + 1})`)
    }))

  it('added', () =>
    always(async (at, before) => {
      expect(await first(lines.toSpliced(before, 0, rehashed(forged(at))))).toContain(
        `Entry ${at} was added.`,
      )
    }))

  it('moved', () =>
    always(async (at, to) => {
      if (at === to) return
      const named = Math.abs(at - to) === 1 ? Math.min(at, to) : at
      expect(await first(lines.toSpliced(at, 1).toSpliced(to, 0, line(at)))).toContain(
        `Entry ${named} was moved.`,
      )
    }))
})

describe('a backup is not whole', () => {
  it('when it is cut anywhere after its header', () =>
    fc.assert(
      fc.asyncProperty(fc.integer({ min: line(0).length, max: text.length - 2 }), async (length) => {
        expect(await findingsIn(fileOf(text.slice(0, length)))).toEqual([
          expect.stringContaining('cut short'),
        ])
      }),
      { seed: 6, numRuns: 100 },
    ))

  it('when any one character is changed', () =>
    fc.assert(
      fc.asyncProperty(fc.nat(text.length - 2), async (at) => {
        const changed = text.slice(0, at) + (text[at] === '7' ? '8' : '7') + text.slice(at + 1)
        expect(await findingsIn(fileOf(changed))).not.toEqual([])
      }),
      { seed: 6, numRuns: 200 },
    ))

  it('when a forger signs it again with another key', async () => {
    const secretKey = '44'.repeat(32)
    const body = lines
      .slice(0, -1)
      .with(0, JSON.stringify({ ...JSON.parse(line(0)), key: publicKeyOf(secretKey) }))
    const ending = JSON.stringify(endingFor(hashOf(`${body.join('\n')}\n`), secretKey))
    expect(await findingsIn(joined([...body, ending]))).toEqual([expect.stringContaining('a key other than')])
  })

  it.each<[string, () => BlobPart, string]>([
    ['is empty', () => '\n', 'backup.jsonl is empty.'],
    ['is something else', () => '\nDear Sir,', 'line 2: this is not the first line'],
    ['has lost its header', () => lines.slice(1).join('\n'), 'line 1: an entry stands where'],
    ['is from a newer version', () => text.replace('"format":1', '"format":2'), 'newer version'],
    [
      'has a line after the signature',
      () => `${text}Sent from my phone`,
      `after the signature, at line ${LAST + 3}`,
    ],
    [
      'has unsigned words beside an entry',
      () => text.replace(line(4), JSON.stringify({ note: 'x', ...JSON.parse(line(4)) })),
      'Entry 4 was changed',
    ],
    [
      'is junk after its header',
      () => `${line(0)}\n${'x\n'.repeat(500_000)}`,
      'Reading stopped at line 1003',
    ],
    ['was wrapped by mail', () => text.replace(/.{998}/g, '$&\n'), 'is broken in two'],
    ['nests too deeply', () => `${line(0)}\n{"a":${'['.repeat(100_000)}`, 'line 2: nested more than 100'],
    ['has an endless line', () => `${line(0)}\n${'x'.repeat(6_000_000)}`, 'line 2: longer than the limit'],
  ])('when it %s', async (_, content, message) => {
    expect((await findingsIn(fileOf(content()))).join()).toContain(message)
  })

  it('when it is past the size limit, which is seen without reading it', async () => {
    const huge = { name: 'huge', size: BACKUP_LIMITS.bytes + 1, slice: () => expect.unreachable() }
    await expect(chooseFiles([huge])).rejects.toThrow('larger than the limit of 4000 MB')
  })
})

describe('a handover backup', () => {
  it('holds only what is new since the last full one, until a full one is due', async () => {
    const own = await busyStation()
    const full = await backupOf(own, 'as-due')
    await own.give(note('One'))
    const earlier = await backupOf(own, 'as-due')
    await own.give(note('Two'))
    const later = await backupOf(own, 'as-due')
    expect((await later.text()).trimEnd().split('\n')).toHaveLength(4)
    const { verdict } = await checkBackups(await chooseFiles([earlier, later, full]))
    expect(verdict).toMatchObject({ first: 1, header: { last: LAST + 2 }, findings: [] })
    expect(await findingsIn(later)).toEqual([])
    expect(await findingsIn(later, fileOf(text))).toEqual([
      expect.stringContaining('not from the same journal'),
    ])

    own.now += 31 * DAY_MS
    expect((await backupOf(own, 'as-due')).name).toBe('station-desk-DMO-2027-01-21-060000-full.jsonl')
  })
})
