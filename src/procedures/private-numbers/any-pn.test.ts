import { expect, it } from 'vitest'
import { correct, strike } from '../../../tests/support/commands'
import { passPn } from '../../../tests/support/desk-books'
import { section, TestStation } from '../../../tests/support/station'
import { StoredStation } from '../../../tests/support/stored'
import { readSheetUse } from '../../journal/dexie/pn-sheets'
import type { Command } from '../../kernel/registry'
import { inEnglish } from '../../messages/phrase'

it('[BWM3.22] puts a PN given, received or both in the ledger, and corrects it there', () => {
  const station = new TestStation([section('coal')])
  const { number } = station.must(passPn({ pn: '11', theirPn: '22' }))
  station.must(passPn({ way: 'given', purpose: 'gate', party: 'LC 12', train: '', pn: '33' }))
  station.must(passPn({ way: 'received', purpose: 'control', party: 'Control', theirPn: '44' }))
  station.must(correct(number, 'pnReceived', '23'))
  expect(station.books.ledger.map(({ kind, pn, party }) => `${kind} ${pn} ${inEnglish(party)}`)).toEqual([
    'given 11 Samplegarh',
    'received 23 Samplegarh',
    'given 33 LC 12',
    'received 44 Control',
  ])
})

it('[BWM3.22.c] refuses a repeated PN, and one that does not say what it was for', () => {
  const station = new TestStation([section('coal')])
  station.must(passPn({ pn: '11', theirPn: '22' }))
  const wrong = [{ pn: '11' }, { theirPn: '22' }, { party: '' }, { train: '' }, { purpose: 'other' }] as const
  expect(
    wrong.map((one) =>
      station
        .give(passPn(one))
        .refusals.map(({ field }) => field)
        .join(),
    ),
  ).toEqual(['pn', 'theirPn', 'pnParty', 'train', 'remarks'])
})

it('draws the PN where the tablet does so', () => {
  const station = new TestStation([section('coal')], { pnSource: 'tablet' })
  expect(station.must(passPn({ way: 'given', pn: '' })).fact).toMatchObject({
    pnGiven: '58',
    pnReceived: null,
  })
})

it('lists a sheet’s numbers in order of use, with those that are spent or cancelled', async () => {
  const station = await StoredStation.open([section('coal')])
  async function give(command: Command) {
    station.now += 600_000
    const { entries, refusals } = await station.give(command)
    expect(refusals).toEqual([])
    return entries[0]?.number ?? 0
  }
  const used = async (sheet?: string) =>
    (await readSheetUse(station.database, sheet)).lines.map(({ pn }) => pn)
  expect(await used()).toEqual([])
  const first = await give({ type: 'recordPnSheet', sheet: '7', status: 'in-use' })
  await give(strike(await give(passPn({ pn: '11' }))))
  await give({ type: 'cancelPn', pn: '13', reason: 'Smudged' })
  await give(passPn({ pn: '12', happenedAt: station.now - 60_000 }))
  await give({ type: 'recordPnSheet', sheet: '8', status: 'in-use' })
  await give(passPn({ pn: '14' }))
  expect([await used('7'), await used()]).toEqual([['11', '12', '13'], ['14']])
  await give(correct(first, 'sheet', '6'))
  expect(await used('6')).toEqual(['11', '12', '13'])
})
