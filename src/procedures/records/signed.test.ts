import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { fileOf, restoreOnto } from '../../../tests/support/backups'
import { cancel, correct, send, signFor, strike } from '../../../tests/support/commands'
import { refusedFor, spoilEach } from '../../../tests/support/spoil'
import { StoredStation } from '../../../tests/support/stored'
import { COAL, Yard } from '../../../tests/support/yard'
import { readInquiry } from '../../journal/dexie/inquiry'
import { findDiaryLine } from '../../journal/dexie/pages'
import { searchDiary } from '../../journal/dexie/search'
import { receiptFor } from '../../kernel/books/receipt'
import { flagTerm, termsSought } from '../../kernel/books/terms'
import type { Command } from '../../kernel/registry'

async function dispatched(locoPilot?: string) {
  const station = await StoredStation.open([COAL])
  const { database } = station
  async function must(command: Command) {
    const { entries, refusals } = await station.give(command)
    if (!entries[0]) throw new Error(JSON.stringify(refusals))
    return entries[0]
  }
  const dispatch = await must(send('P1', 'coal', { locoPilot }))
  return {
    database,
    dispatch,
    must,
    receipt: async () => receiptFor(dispatch.number, await findDiaryLine(database, dispatch.number)),
    found: async (anyOf: string[][]) =>
      (await searchDiary(database, { anyOf, from: null, to: null, most: 9 })).lines.map(({ entry }) => entry),
  }
}

describe('the Loco Pilot’s name', () => {
  it.each([
    ['mistyped', 'L. Smaple'],
    ['left out', undefined],
  ])('can be put right when it was %s, with no paper to reissue, and is then found', async (_, name) => {
    const { dispatch, must, receipt, found } = await dispatched(name)
    expect(await receipt()).toEqual({ name })
    const { fact } = await must(correct(dispatch.number, 'locoPilot', 'रमेश उदाहरण'))
    expect(fact).toMatchObject({ printedOn: [] })
    expect(await receipt()).toEqual({ name: 'रमेश उदाहरण' })
    expect(await found(termsSought('person', 'रमेश'))).toContain(dispatch.number)
  })
})

describe('a signature for papers', () => {
  it('is for those that the Loco Pilot acknowledges, and only while they are in force', () => {
    const yard = new Yard()
    const dispatch = yard.must(send('P1', 'coal'))
    spoilEach(yard, signFor(dispatch), [[{ signature: '' }, 'signature']])
    expect(yard.lastDiaryLine.text).toBe(
      'Authority A-0001, Caution order 1/2026: signed for by Loco Pilot L. Sample.',
    )
    yard.must(cancel(dispatch.number))
    refusedFor(yard, signFor(dispatch), 'refusal.nothingToSignFor')
  })

  it('is in the trip’s inquiry pack, is no correction, and leaves the papers when it is struck', async () => {
    const { database, dispatch, must, receipt, found } = await dispatched('L. Sample')
    const command = signFor(dispatch, '')
    const signing = await must(command)
    const signed = { name: 'L. Sample', signed: { signature: command.signature, at: signing.happenedAt } }
    expect(await receipt()).toEqual(signed)
    expect(await found([[flagTerm('correction')]])).toEqual([])
    for (const { number: entry } of [dispatch, signing]) {
      const pack = await readInquiry(database, { entry }, signing.happenedAt)
      expect('diary' in pack && receiptFor(dispatch.number, pack.diary)).toEqual(signed)
    }
    await must(correct(signing.number, 'locoPilot', 'R. Relief'))
    expect(await receipt()).toEqual({ ...signed, name: 'R. Relief' })
    await must(strike(signing.number))
    expect(await receipt()).toEqual({ name: 'L. Sample' })
  })

  it('is restored from format 1, with a corrected name and its memos’ numbers', async () => {
    const frozen = fileOf(readFileSync('tests/fixtures/format-1/signed-papers.jsonl'))
    const tablet = await restoreOnto(new StoredStation(), [frozen])
    const position = await tablet.position()
    const entry = position.pilots[0]?.id ?? 0
    expect(receiptFor(entry, await findDiaryLine(tablet.database, entry))).toMatchObject({
      name: 'L. Sample',
      signed: { signature: 'M20 90L60 20L90 150L200 40L380 120' },
    })
    const anyOf = termsSought(null, 'A-M0002')
    const { lines } = await searchDiary(tablet.database, { anyOf, from: null, to: null, most: 9 })
    expect(lines.map((line) => line.entry)).toContain(entry)
  })
})
