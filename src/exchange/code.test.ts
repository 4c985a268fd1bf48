import { concatBytes, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js'
import { base32nopad } from '@scure/base'
import fc from 'fast-check'
import { deflateSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { arrive, send } from '../../tests/support/commands'
import { codeOf, LEAVE, REACH, report, scan, STATION_KEY, TestDevice } from '../../tests/support/device'
import type { TestBooks } from '../../tests/support/station'
import { StoredStation } from '../../tests/support/stored'
import { COAL, Yard } from '../../tests/support/yard'
import type { Command } from '../kernel/registry'
import { inEnglish } from '../messages/phrase'
import { readCode } from './code'
import { publicKeyOf, sign } from './keys'
import { CODE_LIMITS } from './packing'
import { textOfFile } from './text-file'

const RUNS = { seed: 20261221, numRuns: 150 }

const yard = new Yard()
const tripCode = codeOf(yard.must(send('T1', 'coal')))
const take = (source: string): Command => ({ type: 'takeTrip', source })
const recordCode = new TestDevice('In-charge of T1').work(take(tripCode), LEAVE, REACH, report()).code

const readers: [string, string, TestBooks, (code: string) => Command][] = [
  ['the device', tripCode, new TestDevice('P. Sample'), take],
  ['the station', recordCode, yard, (code) => scan(yard, code)],
]

describe.each(readers)('a spoilt code given to %s', (_, code, books, commandFor) => {
  function expectRefused(spoilt: string, message: RegExp) {
    const before = books.position
    const { entries, refusals } = books.give(commandFor(spoilt))
    expect(refusals.map(({ reason }) => inEnglish(reason))).toEqual([expect.stringMatching(message)])
    expect(entries).toEqual([])
    expect(books.position).toBe(before)
  }
  const inBody = fc.integer({ min: 'SD1:'.length, max: code.length - 1 })

  it('is refused when cut short, or with a piece cut out', () => {
    const cut = (from: number, length: number) =>
      expectRefused(code.slice(0, from) + code.slice(from + length), /altered or cut short/)
    fc.assert(fc.property(inBody, fc.integer({ min: 1, max: code.length }), cut), RUNS)
  })

  it('is refused with any character altered', () => {
    const characters = fc.constantFrom(...Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789:=<é'))
    fc.assert(
      fc.property(inBody, characters, (at, character) => {
        fc.pre(code[at] !== character)
        expectRefused(code.slice(0, at) + character + code.slice(at + 1), /altered/)
      }),
      RUNS,
    )
  })

  it('is refused with all or part of it repeated', () => {
    const repeat = (from: number) => expectRefused(code + code.slice(from), /altered/)
    fc.assert(fc.property(fc.nat(code.length - 1), repeat), RUNS)
  })

  it('is refused when oversized', () => {
    const pad = (over: number) =>
      expectRefused(code.padEnd(CODE_LIMITS.characters + over, 'A'), /too long to be a code/)
    fc.assert(fc.property(fc.integer({ min: 1, max: 2_000_000 }), pad), { ...RUNS, numRuns: 20 })
  })

  it('is refused when it is some other text, a newer code, or the other end’s kind', () => {
    const other = (text: string) => expectRefused(text, /not a Station Desk code/)
    fc.assert(fc.property(fc.oneof(fc.string({ unit: 'binary' }), fc.webUrl()), other), RUNS)
    expectRefused(code.replace('SD1', 'SD2'), /newer version/)
    expectRefused(code === tripCode ? recordCode : tripCode, /Scan the one on/)
  })

  it('is refused when it is well signed, but swells past the limit or says nonsense', () => {
    for (const json of [' '.repeat(CODE_LIMITS.jsonBytes * 40), '{"kind":"trip"}', '['.repeat(100_000)]) {
      const [key, body] = [hexToBytes(publicKeyOf(STATION_KEY)), deflateSync(utf8ToBytes(json))]
      const signature = sign(concatBytes(utf8ToBytes('SD1:'), key, body), STATION_KEY)
      expectRefused(`SD1:${base32nopad.encode(concatBytes(key, signature, body))}`, /cannot be read/)
    }
  })
})

describe('a sound code', () => {
  it('reads the same after mail or Notepad', () => {
    const wrapped = `\uFEFF${tripCode.toLowerCase().replace(/.{72}/g, '$&\r\n')}\r\n\r\n`
    const files = [
      Buffer.from(wrapped),
      Buffer.from(wrapped, 'utf16le'),
      Buffer.from(wrapped, 'utf16le').swap16(),
    ]
    for (const file of files) expect(readCode(textOfFile(file))).toEqual(readCode(tripCode))
    expect(readCode(tripCode)).toMatchObject({ payload: { trip: { train: 'T1' } } })
  })

  it('[Precaution.18] changes nothing when it is scanned again, however much later', async () => {
    const station = await StoredStation.open([COAL])
    const id = (await station.give(send('T1', 'coal'))).entries[0]?.number ?? 0
    const again = () => station.give(scan(yard, recordCode), { id: 'code:1' })
    const first = await again()
    await station.give(arrive(id, 'coal'))
    const before = await station.tables()
    expect(await again()).toEqual(first)
    expect(await station.tables()).toEqual(before)
  })
})
