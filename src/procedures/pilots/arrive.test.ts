import { describe, expect, it } from 'vitest'
import {
  arrive,
  beginShunting,
  byPn,
  endShunting,
  permit,
  send,
  strike,
} from '../../../tests/support/commands'
import { spoilEach } from '../../../tests/support/spoil'
import { FIRST_SM } from '../../../tests/support/station'
import { COAL, Yard } from '../../../tests/support/yard'
import { STATION } from '../../station/lines'
import { MINUTE_MS } from '../../station/time'
import { LIGHT_ENGINE } from '../../station/vehicles'
import { usualTimeExceeded } from './section-state'

function comingHome(line: 'coal' | 'cement') {
  const yard = new Yard()
  const id = yard.place('P1', line)
  if (line === 'coal') yard.must(permit(id, STATION, { lastVehicle: '86091510017' }))
  return { yard, id }
}

describe('reception', () => {
  it('[XVII.A.1.viii XVII.B.4.v Precaution.4] needs a line and the route, and a pilot-in memo says when that line is occupied', () => {
    for (const [line, clause] of [
      ['cement', 'XVII.A.1.viii'],
      ['coal', 'XVII.B.4.v'],
    ] as const) {
      const { yard, id } = comingHome(line)
      const memo = {
        type: 'receivePilot',
        pilotId: id,
        line: 'Line 1',
        by: 'pilot-in-memo',
        lineOccupied: true,
        routeSet: true,
      } as const
      expect(yard.give({ ...memo, line: '', routeSet: false, lineOccupied: null }).clauses).toEqual([
        clause,
        'Precaution.4',
        clause,
      ])
      yard.must(memo)
      expect(yard.papers()).toMatchObject([{ kind: 'pilot-in-memo', line: 'Line 1', lineOccupied: true }])
      expect(yard.held).toEqual({ [line]: ['P1'] })
    }
  })

  const admitted = { line: 'Line 1', routeSet: true }

  it('[XVII.B.4.v] told with the arrival needs the same answers, and writes the same row as the two told apart', () => {
    const [together, apart] = [comingHome('coal'), comingHome('coal')]
    spoilEach(together.yard, arrive(together.id, STATION, { admitted }), [
      [{ admitted: { ...admitted, line: '' } }, 'receptionLine'],
      [{ admitted: { ...admitted, routeSet: false } }, 'routeSet'],
      [{ complete: null }, 'arrival'],
    ])
    apart.yard.must({
      type: 'receivePilot',
      pilotId: apart.id,
      by: 'shunt-signal',
      lineOccupied: null,
      ...admitted,
    })
    apart.yard.must(arrive(apart.id, STATION))
    const lastFacts = ({ entries }: Yard) => entries.slice(-2).map(({ fact }) => fact)
    expect(lastFacts(together.yard)).toEqual(lastFacts(apart.yard))
    expect(together.yard.held).toEqual({})
  })

  it('told with an incomplete arrival is recorded with it, and the section stays held', () => {
    const { yard, id } = comingHome('coal')
    yard.give(arrive(id, STATION, { admitted, complete: false }))
    expect(yard.position.pilots).toMatchObject([{ phase: 'incomplete', reception: { line: 'Line 1' } }])
    expect(yard.held).toEqual({ coal: ['P1'] })
  })

  it('told with the arrival is struck out with it, from either line', () => {
    for (const fromEnd of [0, 1]) {
      const { yard, id } = comingHome('coal')
      const before = yard.position.pilots
      yard.must(arrive(id, STATION, { admitted }))
      yard.must(strike(yard.position.entries - fromEnd))
      expect(yard.position.pilots).toEqual(before)
    }
  })
})

describe('an arrival', () => {
  it('[XVII.B.2.i XVII.B.2.ii] in the siding frees the section only with a PN and its means, which go in the register', () => {
    const yard = new Yard()
    const id = yard.start('P1', 'coal')
    for (const vouching of [null, { by: 'signature', signature: 'M1 1L9 9' } as const, byPn('')])
      expect(yard.give(arrive(id, 'coal', { vouching })).clauses).toEqual(['XVII.B.2.i'])
    yard.must(arrive(id, 'coal', { vouching: byPn('07') }))
    expect(yard.held).toEqual({})
    expect(yard.register[0]).toMatchObject({
      pnReceived: '07',
      arrivedAt: expect.stringMatching(/^06:/) as string,
    })
    expect(yard.register[0]?.remarks).toContain('By VHF set.')
  })

  it('[XVII.A.1.ix XVII.B.4.vi] at the station frees the section on the in-charge’s signature, kept with its date and time', () => {
    for (const [line, clause] of [
      ['cement', 'XVII.A.1.ix'],
      ['coal', 'XVII.B.4.vi'],
    ] as const) {
      const { yard, id } = comingHome(line)
      expect(yard.give(arrive(id, STATION, { complete: null })).clauses).toEqual([clause])
      expect(
        yard.give(arrive(id, STATION, { vouching: { by: 'signature', signature: '' } })).clauses,
      ).toContain(clause)
      yard.must(arrive(id, STATION))
      expect(yard.held).toEqual({})
      expect(yard.register.at(-1)?.endorsements).toMatchObject([
        { value: { name: 'In-charge of P1', at: yard.now } },
      ])
    }
  })

  it('is not confirmed by anybody’s PIN but the in-charge’s', () => {
    const { yard, id } = comingHome('cement')
    yard.must({ type: 'relieveInCharge', pilotId: id, inCharge: { id: 'sm-2', name: 'S. Sample' } })
    for (const witness of [null, FIRST_SM.id])
      expect(yard.give(arrive(id, STATION, { vouching: { by: 'pin' } }), witness).refusals).toMatchObject([
        { field: 'pin' },
      ])
    expect(yard.give(arrive(id, STATION, { vouching: { by: 'pin' } }), 'sm-2').refusals).toEqual([])
  })

  it('[XVII.A.1.x XVII.B.4.vii] of a pilot that does not enter the station needs PNs both ways, with initials', () => {
    for (const [line, clause] of [
      ['cement', 'XVII.A.1.x'],
      ['coal', 'XVII.B.4.vii'],
    ] as const) {
      const { yard, id } = comingHome(line)
      const exchange = { by: 'pn', theirPn: '12', means: 'vhf', initials: 'BE', pn: '34' } as const
      const { refusals } = yard.give(arrive(id, STATION, { vouching: { ...exchange, initials: '', pn: '' } }))
      expect(refusals.map(({ field, clauses }) => [field, clauses[0]])).toEqual([
        ['initials', clause],
        ['pn', clause],
      ])
      yard.must(arrive(id, STATION, { vouching: exchange }))
      expect(yard.books.ledger.slice(-2).map(({ kind, pn }) => `${kind} ${pn}`)).toEqual([
        'given 34',
        'received 12',
      ])
    }
  })

  it('[Reading.1] with another last vehicle holds the section until the advice is corrected and it is reported afresh', () => {
    const { yard, id } = comingHome('coal')
    expect(yard.give(arrive(id, STATION, { lastVehicle: LIGHT_ENGINE })).entries).toMatchObject([
      { fact: { type: 'lastVehicleDiffered' } },
    ])
    expect(yard.give(arrive(id, STATION)).clauses).toContain('Reading.1')
    yard.must({ type: 'correctAdvice', pilotId: id, lastVehicle: '22091912345', reason: 'Misheard' })
    expect(yard.held).toEqual({ coal: ['P1'] })
    yard.must(arrive(id, STATION, { lastVehicle: 'BVZI 22091912345' }))
    expect(yard.held).toEqual({})
  })

  it('[XVII.I.7 Reading.1] that is not complete holds the section until a named person reports the line examined', () => {
    const { yard, id } = comingHome('cement')
    yard.give(arrive(id, STATION, { complete: false, vouching: null }))
    expect(yard.lastDiaryLine.irregular).toBe(true)
    expect(yard.give(arrive(id, STATION)).clauses).toContain('Reading.1')
    const examined = {
      type: 'reportLineExamined',
      pilotId: id,
      examinedBy: 'K. Example',
      lineClear: true,
    } as const
    expect(yard.give({ ...examined, examinedBy: '' }).clauses).toEqual(['Reading.1'])
    expect(yard.held).toEqual({ cement: ['P1'] })
    yard.must(examined)
    expect(yard.held).toEqual({})
  })

  it('[Precaution.9] may be entered late, and is marked so, but not as earlier than the departure', () => {
    const yard = new Yard()
    const id = yard.start('P1', 'coal')
    const left = yard.now
    yard.now += 30 * MINUTE_MS
    expect(yard.give(arrive(id, 'coal', { happenedAt: left - MINUTE_MS })).clauses).toEqual(['Precaution.9'])
    yard.must(arrive(id, 'coal', { happenedAt: left + 20 * MINUTE_MS }))
    expect(yard.register[0]?.remarks).toContain('Entered late')
  })

  it('is not refused because the clock was set back', () => {
    const yard = new Yard()
    const id = yard.start('P1', 'coal')
    yard.now -= 600 * MINUTE_MS
    expect(yard.give(arrive(id, 'coal')).refusals).toEqual([])
  })

  it('[Precaution.6] that is overdue is flagged, and the section stays held', () => {
    const yard = new Yard([{ ...COAL, usualMinutes: 40 }])
    const pilot = yard.pilot(yard.start('P1', 'coal'))
    expect(
      [40, 41].map((minutes) => usualTimeExceeded(yard.position, pilot, yard.now + minutes * MINUTE_MS)),
    ).toEqual([null, 40])
    yard.now += 5000 * MINUTE_MS
    expect(yard.give(send('P2', 'coal')).clauses).toContain('XVII.B.1.i')
  })
})

describe('shunting beyond the stop board', () => {
  it('[XVII.O.iv] holds the section from the SM’s PN to the in-charge’s, and is refused once a pilot has left for the siding', () => {
    const yard = new Yard()
    const id = yard.place('P1', 'coal')
    yard.must(beginShunting(id))
    expect(yard.give({ ...endShunting(id), theirPn: '' }).clauses).toEqual(['XVII.O.iv'])
    expect(yard.held).toEqual({ coal: ['P1'] })
    yard.must(endShunting(id))
    yard.start('P2', 'coal')
    expect(yard.give(beginShunting(id)).clauses[0]).toBe('XVII.O.iv')
  })
})
