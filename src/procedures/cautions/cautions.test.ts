import { expect, it } from 'vitest'
import { correct, strike } from '../../../tests/support/commands'
import { cancelCaution, caution } from '../../../tests/support/desk-books'
import { certify, inspect, locate } from '../../../tests/support/main-line'
import { MORNING, section, TestStation } from '../../../tests/support/station'
import { StoredStation } from '../../../tests/support/stored'
import { readCautions, readCautionWeek } from '../../journal/dexie/caution-register'
import type { Command } from '../../kernel/registry'
import { PRACTICE_SETUP } from '../../practice/station'
import { runningLinesOf } from '../../station/block-section'
import { DAY_MS } from '../../station/time'
import { everyone } from '..'
import { mondayOf } from './register'

const { blockSections } = PRACTICE_SETUP
const LINES = runningLinesOf(PRACTICE_SETUP)
const EAST = { blockSectionId: 'east', line: 'up' } as const
const ON = [EAST]
const COAL = section('coal', { cautions: [{ km: '1/2', speedKmph: 10, reason: 'Curve' }] })
const restriction = (more: { imposedBy?: string; pn?: string }): Command => ({
  type: 'imposeRestriction',
  sectionId: 'coal',
  caution: { km: '2/1', speedKmph: 15, reason: 'Weak bank' },
  ...more,
})

it('declares a caution message, and keeps its line in the set-up, until it is cancelled', () => {
  const station = new TestStation([COAL], { blockSections })
  const { number } = station.must(caution(ON, { pn: '31' }))
  expect(everyone.openMatters(station.position)).toMatchObject([{ pn: '31' }])
  station.refuses({
    type: 'changeSetup',
    setup: { ...station.position.setup, blockSections: [] },
    reference: 'CS 1',
  })
  station.refuses(strike(number, { word: { reportedBy: '', given: false } }))
  station.must({ ...cancelCaution(number), pn: '32' })
  expect(everyone.openMatters(station.position)).toEqual([])
  expect(station.books.ledger.map(({ pn }) => pn)).toEqual(['31', '32'])
  station.refuses(cancelCaution(number))
})

it('names the field that is wrong', () => {
  const station = new TestStation([COAL], { blockSections })
  const { number } = station.must(caution(ON, { pn: '31' }))
  const wrong: [Command, string][] = [
    [caution([]), 'cautionLines'],
    [caution(LINES), 'cautionLines'],
    [caution(ON, { imposedBy: '' }), 'imposedBy'],
    [caution(ON, { pn: '31' }), 'theirPn'],
    [{ ...cancelCaution(number), orderedBy: '' }, 'orderedBy'],
    [{ ...cancelCaution(number), pn: '31' }, 'theirPn'],
    [{ ...cancelCaution(number), happenedAt: MORNING }, 'time'],
    [restriction({ pn: '5' }), 'imposedBy'],
    [restriction({ pn: '31', imposedBy: 'P. Way' }), 'theirPn'],
  ]
  for (const [command, field] of wrong) expect(station.give(command).refusals).toMatchObject([{ field }])
})

it('[Precaution.25] still writes a message in the diary when the register is full', () => {
  const station = new TestStation([COAL], { blockSections })
  for (let count = 0; count < 100; count++) station.must(caution(ON, { pn: null }))
  expect(station.give(caution(ON)).entries).toMatchObject([{ fact: { type: 'limitReached' } }])
})

it('takes no message where the register is switched off', () => {
  new TestStation([COAL], { blockSections, booksOff: ['cautions'] }).refuses(caution(ON))
})

it('counts weeks from Monday', () => {
  expect(['2026-12-21', '2026-12-27', '2026-12-28'].map(mondayOf)).toEqual([
    '2026-12-21',
    '2026-12-21',
    '2026-12-28',
  ])
})

it('lists every kind of restriction with who imposed it, and brings forward those in force on Monday', async () => {
  const station = await StoredStation.open([COAL])
  async function give(command: Command) {
    station.now += 60_000
    const { entries, refusals } = await station.give(command)
    expect(refusals).toEqual([])
    return entries[0]?.number ?? 0
  }
  await give({ type: 'changeSetup', setup: { ...(await station.position()).setup, blockSections } })
  const message = await give(caution(ON, { pn: '31' }))
  await give(restriction({ imposedBy: 'Siding engineer', pn: '52' }))
  await give(correct(message, 'name', 'SSE'))
  const report = await give({ type: 'reportTrack', on: EAST })
  await give(locate(report, '245.400'))
  await give(inspect(report, true))
  await give(certify(report, 30))
  const inForce = await readCautions(station.database, await station.position())
  expect(inForce.map(({ kind, imposed }) => [kind, imposed?.by, imposed?.pn])).toEqual([
    ['message', 'SSE', '31'],
    ['track', 'E. Example', null],
    ['siding', 'Siding engineer', '52'],
    ['standing', undefined, undefined],
  ])

  station.now += 7 * DAY_MS
  const cancelled = await give(cancelCaution(message))
  await give({ type: 'writeNote', text: 'Rain' })
  const week = await readCautionWeek(station.database, '2026-12-28', station.now)
  expect(week.broughtForward).toEqual(inForce)
  expect(week.lines.map(({ entry }) => entry)).toEqual([cancelled])
  expect((await readCautionWeek(station.database, '2026-12-21', station.now)).broughtForward).toEqual([])
})
