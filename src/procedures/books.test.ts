import { describe, expect, it } from 'vitest'
import { arrive, byPn, permit, send } from '../../tests/support/commands'
import { section } from '../../tests/support/station'
import { CEMENT, COAL, SERIES, Yard } from '../../tests/support/yard'
import { inEnglish } from '../messages/phrase'
import { sidingsPack } from '../rulebook/sidings'
import { STATION } from '../station/lines'
import type { Section } from '../station/setup'

const changeSections = (yard: Yard, sections: Section[]) =>
  yard.give({ type: 'changeSetup', reference: 'CS 1', setup: { ...yard.position.setup, sections } })

describe('the Pilot Movement Register', () => {
  it('[XVII.I.2 XVII.A.2] has one row of seven columns for a One Pilot Only round trip', () => {
    const yard = new Yard([CEMENT])
    const id = yard.place('P1', 'cement')
    yard.must(arrive(id, STATION))
    expect(yard.register).toMatchObject([
      { table: 'onePilot', serial: 1, leftAt: '06:05', arrivedAt: '06:07' },
    ])
    expect(yard.register[0]?.remarks).toContain('In Cement Siding 06:06.')
    expect(sidingsPack().registerHeads.onePilot).toHaveLength(7)
  })

  it('[XVII.B.5] has a row of eight columns for each direction under Multiple Pilot', () => {
    const yard = new Yard([COAL])
    yard.move(yard.place('P1', 'coal'))
    expect(yard.register.map(({ table, direction }) => [table, inEnglish(direction)])).toEqual([
      ['multiple', 'Siding'],
      ['multiple', 'Station'],
    ])
  })

  it('[XVII.III.v] keeps each section’s rows in its own table, numbered separately', () => {
    const yard = new Yard(SERIES)
    yard.place('P1', 'mine-1', 'mine-2', 'mine-1')
    expect(yard.register.map(({ id }) => id)).toEqual([
      'mine-1/2026-12-21/1',
      'mine-2/2026-12-21/1',
      'mine-2/2026-12-21/2',
    ])
  })

  it('[Reading.11] keeps old rows in their old table, and no system changes while a pilot is out on the line', () => {
    const yard = new Yard([COAL])
    const id = yard.place('P1', 'coal')
    expect(changeSections(yard, [{ ...COAL, system: 'one-pilot' }]).clauses).toEqual(['Reading.11'])
    expect(changeSections(yard, []).clauses).toEqual(['Reading.11'])
    yard.move(id)
    changeSections(yard, [{ ...COAL, system: 'one-pilot' }])
    expect(yard.lastDiaryLine.text).toContain('was Multiple Pilot System, now One Pilot Only System')
    yard.start('P2', 'coal')
    expect(yard.register.map(({ table }) => table)).toEqual(['multiple', 'multiple', 'onePilot'])
  })

  it('is never given sections that do not lead back to the station', () => {
    const loop = [section('a', { from: 'b' }), section('b', { from: 'a' })]
    expect(changeSections(new Yard([]), loop).clauses).toEqual(['XVII.III.i'])
  })
})

describe('the PN ledger', () => {
  it('[BWM3.22 Reading.17] shows each PN with its sheet, train, time, purpose and the other party', () => {
    const yard = new Yard([COAL])
    yard.must({ type: 'recordPnSheet', sheet: '114', status: 'in-use' })
    yard.place('P1', 'coal')
    expect(
      yard.books.ledger.map(({ kind, party, purpose, source }) => [
        kind,
        inEnglish(party),
        inEnglish(purpose),
        inEnglish(source),
      ]),
    ).toEqual([
      ['given', 'Loco Pilot', 'Authority A-0001 to Coal Siding', 'Sheet 114'],
      ['received', 'In-charge of P1', 'Complete arrival at Coal Siding', ''],
    ])
    yard.must({ type: 'recordPnSheet', sheet: '114', status: 'lost' })
    expect(yard.position.pns.sheet).toBeNull()
  })

  it('[BWM3.22.c] refuses the last PN again, given or received, and records its cancellation', () => {
    const yard = new Yard()
    const id = yard.start('P1', 'coal')
    yard.must(send('P2', 'cement', { pn: '07' }))
    expect(yard.give(send('P3', 'power', { pn: '7' })).clauses[0]).toBe('BWM3.22.c')
    yard.must({ type: 'cancelPn', pn: '7', reason: '' })
    expect(yard.lastDiaryLine.text).toBe('PN 7 cancelled. Same as last PN.')
    yard.must(arrive(id, 'coal', { vouching: byPn('44') }))
    yard.must(permit(id, STATION))
    expect(yard.give(arrive(id, STATION, { vouching: byPn('44') })).clauses[0]).toBe('BWM3.22.c')
  })

  it('takes the drawn PN, and not a typed one, where the set-up says so', () => {
    const yard = new Yard([COAL])
    yard.must({
      type: 'changeSetup',
      reference: 'CS 1',
      setup: { ...yard.position.setup, pnSource: 'tablet' },
    })
    yard.must(send('P1', 'coal', { pn: '11' }))
    expect(yard.books.ledger.map(({ pn, source }) => [pn, inEnglish(source)])).toEqual([
      ['58', 'Drawn by tablet'],
    ])
  })

  it('lets every PN in the diary be hidden', () => {
    const yard = new Yard([COAL])
    yard.move(yard.place('P1', 'coal'))
    const diary = (hidden: boolean) => yard.books.diary.map(({ text }) => inEnglish(text, hidden)).join(' ')
    for (const { pn } of yard.books.ledger)
      expect([diary(false).includes(`PN ${pn}`), diary(true).includes(`PN ${pn}`)]).toEqual([true, false])
  })
})
