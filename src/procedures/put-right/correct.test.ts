import { describe, expect, it } from 'vitest'
import {
  arrive,
  byPn,
  correct,
  depart,
  fail,
  LAST_VEHICLE,
  particulars,
  permit,
  restore,
  send,
  stray,
} from '../../../tests/support/commands'
import { EAST, Junction } from '../../../tests/support/junction'
import { ask, locate, party } from '../../../tests/support/main-line'
import { refusedFor, spoilEach } from '../../../tests/support/spoil'
import { MORNING } from '../../../tests/support/station'
import { Yard } from '../../../tests/support/yard'
import type { Recorded } from '../../kernel/registry'
import { inEnglish } from '../../messages/phrase'
import { STATION } from '../../station/lines'
import { MINUTE_MS, timeOf } from '../../station/time'

describe('a corrected value', () => {
  it('[Precaution.7] reaches every row and line of its trip, keeps the old legible, and leaves a later trip alone', () => {
    const yard = new Yard()
    const old = yard.place('P1', 'coal')
    yard.move(old)
    const { engine: was } = particulars('P1')
    const live = yard.start('P1', 'cement')
    for (const value of ['40001', '40002']) yard.must(correct(old, 'engine', value))

    const corrected = `~${was}~ ~40001~ 40002`
    expect(yard.register.map(({ engine }) => engine)).toEqual([corrected, corrected, was])
    expect(new Set(yard.books.ledger.filter(({ entry }) => entry < live).map(({ pilot }) => pilot))).toEqual(
      new Set(['P1 40002']),
    )
    expect([yard.pilot(live).engine, yard.position.sections.coal?.lastMove?.pilot]).toEqual([was, 'P1 40002'])
    expect(yard.lastDiaryLine.text).toMatch(
      /^P1 40001, entry of \d\d:\d\d: Engine corrected from 40001 to 40002\. Mistyped\.$/,
    )
  })

  it('is a kilometre inside its block section, as when it was first entered', () => {
    const junction = new Junction()
    const reported = locate(junction.report(EAST, null), '245')
    for (const command of [reported, party('east', 'Patrol', '245'), ask(EAST, { km: '245' })]) {
      const entry = junction.must(command).number
      refusedFor(junction, correct(entry, 'km', '2450'), 'typed.outsideSection')
      junction.must(correct(entry, 'km', '246'))
    }
  })

  it('says whose it is on another pilot’s row', () => {
    const yard = new Yard()
    const id = yard.start('P1', 'coal')
    yard.must(stray('P2', 'coal'))
    yard.must(correct(id, 'engine', '40001'))
    expect(yard.register[1]?.remarks).toMatch(/P1 \d+, entry of \d\d:\d\d: Engine corrected/)
  })

  it('is not offered for initials that were never asked for', () => {
    const yard = new Yard()
    const id = yard.start('P1', 'coal')
    const vouching = { by: 'pn', theirPn: '19', means: 'vhf', initials: '', pn: '' } as const
    const entry = yard.must(arrive(id, 'coal', { vouching })).number
    expect(Object.keys(yard.recall(entry)?.valuesOf(entry) ?? {})).toEqual(['time', 'pnReceived'])
  })

  it('names the live paper that still has the old value, and none that is spent', () => {
    const yard = new Yard()
    const id = yard.start('P1', 'coal')
    expect(yard.must(correct(id, 'engine', '40001')).fact).toMatchObject({ printedOn: [id] })
    yard.must(arrive(id, 'coal'))
    yard.move(id)
    expect(yard.must(correct(id, 'train', 'P9')).fact).toMatchObject({ printedOn: [] })
  })

  it('may be an exchanged PN, the in-charge, the last vehicle or a blank time of leaving', () => {
    const yard = new Yard()
    const id = yard.place('P1', 'coal')
    const back = yard.must(permit(id, STATION))
    yard.now += 10 * MINUTE_MS
    const home = yard.must(arrive(id, STATION, { vouching: byPn('82') })).number
    yard.must(correct(home, 'pnReceived', '28'))
    yard.must(correct(home, 'pnGiven', '19'))
    yard.must(correct(home, 'leftAt', back.happenedAt + MINUTE_MS))
    yard.must(correct(id, 'inCharge', 'R. Sample'))
    yard.must(correct(back.number, 'lastVehicle', '86091510017'))

    expect(yard.register[1]).toMatchObject({
      pnReceived: '~82~ 28',
      leftAt: timeOf(back.happenedAt + MINUTE_MS),
    })
    const remarks = yard.books.rows[1]?.remarks
      .flatMap(({ value, struck }) => (struck ? [] : inEnglish(value)))
      .join(' ')
    expect(remarks).toMatch(/86091510017/)
    expect(remarks).not.toMatch(/not reported|seen/)
    expect(yard.position.pns).toMatchObject({
      lastGiven: '19',
      lastReceived: [{ from: 'R. Sample', pn: '28' }],
    })
  })

  it('does not come back through the legs that a later entry repeats', () => {
    const yard = new Yard()
    const [lead, other] = [yard.place('P1', 'coal'), yard.place('P2', 'coal')]
    const permission = yard.must(permit(lead, STATION, { pn: '82' })).number
    yard.must({
      type: 'couplePilots',
      pilotId: lead,
      attached: other,
      lastVehicle: LAST_VEHICLE,
      reported: true,
    })
    yard.must(correct(permission, 'pnGiven', '28'))
    expect(yard.pilot(lead).legs).toMatchObject([{ pn: '28' }])
  })

  it('[Precaution.3] must be new, storable, and not an engine that is out', () => {
    const yard = new Yard()
    const [id] = [yard.start('P1', 'coal'), yard.start('P2', 'cement')]
    refusedFor(yard, correct(id, 'train', 'P1'), 'correctValue')
    refusedFor(yard, correct(id, 'pnGiven', 'seven'), 'correctValue')
    refusedFor(yard, correct(id + 1, 'engine', '40001'), 'correctValue')
    refusedFor(yard, correct(id, 'time', 'noon'), 'correctValue')
    expect(yard.refuses(correct(id, 'engine', particulars('P2').engine))).toContain('Precaution.3')
    expect(yard.give(correct(1, 'time', MORNING)).refusals[0]?.reason.key).toBe('refusal.fixed')
  })

  it('[Precaution.7] moves a restriction only on someone’s word', () => {
    const yard = new Yard()
    const caution = { km: '2/4', speedKmph: 10, reason: 'Sleepers' }
    const { number } = yard.must({ type: 'imposeRestriction', sectionId: 'coal', caution })
    spoilEach(yard, correct(number, 'km', '3/4'), [[{ word: { reportedBy: '', given: false } }, 'wordOf']])
    expect(yard.position.restrictions).toMatchObject([{ caution: { km: '3/4' } }])
  })
})

describe('a corrected time', () => {
  it('[Precaution.9] lies between the steps on either side, and reaches the next authority', () => {
    const yard = new Yard()
    const given = yard.must(send('P1', 'coal'))
    const id = given.number
    const [left, arrived] = [depart(id, 'coal'), arrive(id, 'coal')].map((command) => {
      yard.now += 10 * MINUTE_MS
      return yard.must(command)
    }) as [Recorded, Recorded]
    refusedFor(yard, correct(left.number, 'time', given.happenedAt - MINUTE_MS), 'refusal.beforeItsStep')
    refusedFor(yard, correct(left.number, 'time', arrived.happenedAt + MINUTE_MS), 'refusal.afterItsStep')
    yard.must(correct(arrived.number, 'time', left.happenedAt + MINUTE_MS))
    yard.must(send('P2', 'coal'))
    expect(JSON.stringify(yard.papers('authority'))).toContain(timeOf(left.happenedAt + MINUTE_MS))
  })

  it('[Precaution.9] does not restore communication before it failed', () => {
    const yard = new Yard()
    const [failed, restored] = [yard.must(fail('coal')), yard.must(restore('coal'))]
    refusedFor(yard, correct(restored.number, 'time', failed.happenedAt - MINUTE_MS), 'refusal.beforeItsStep')
  })

  it('[Reading.14] that puts two pilots in a section is asked about, and is then irregular', () => {
    const yard = new Yard()
    const arrival = yard.place('P1', 'coal') + 2
    yard.start('P2', 'coal')
    yard.now += 5 * MINUTE_MS
    const command = correct(arrival, 'time', yard.now, { register: yard.books.rows, overlapped: true })
    spoilEach(yard, command, [
      [{ overlapped: false }, 'overlapped'],
      [{ register: null }, 'date'],
    ])
    expect(yard.register.map(({ remarks }) => /at the same time as (P\d)/.exec(remarks)?.[1])).toEqual([
      'P2',
      'P1',
    ])
    expect([yard.register[0]?.irregular, yard.held]).toEqual([true, { coal: ['P2'] }])
  })
})
