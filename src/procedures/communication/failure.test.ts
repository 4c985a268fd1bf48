import { describe, expect, it } from 'vitest'
import { arrive, cancel, depart, fail, permit, restore, send } from '../../../tests/support/commands'
import { Yard } from '../../../tests/support/yard'
import { STATION } from '../../station/lines'

describe('when communication has failed', () => {
  it('[XVII.B.6.i] nothing is sent while a pilot stands in the siding, though the section is clear', () => {
    const yard = new Yard()
    yard.place('P1', 'coal')
    yard.must(fail('coal'))
    expect(yard.held).toEqual({})
    expect(yard.give(send('P2', 'coal')).clauses[0]).toBe('XVII.B.6.i')
  })

  it('[XVII.B.6.ii XVII.B.6.iii] pilots come out one at a time, on the SM’s written authority, which has no PN', () => {
    const yard = new Yard()
    const [first, second] = [yard.place('P1', 'coal'), yard.place('P2', 'coal')]
    yard.must(fail('coal'))
    const pnsBefore = yard.books.ledger.length
    yard.must(permit(first, STATION))
    expect(yard.papers('authority')).toMatchObject([
      { form: 'comms-failure-to-station', use: 'written', notes: [], blanks: { pn: '' } },
    ])
    expect(yard.books.ledger).toHaveLength(pnsBefore)
    expect(yard.give(permit(second, STATION)).clauses[0]).toBe('XVII.B.6.iii')
  })

  it('[XVII.B.6.iv XVII.B.6.v Reading.6] an empty line is worked One Pilot Only in red, and stays so until that pilot is home', () => {
    const yard = new Yard()
    yard.must(fail('coal'))
    const id = yard.start('P1', 'coal')
    yard.must(restore('coal'))
    yard.must(arrive(id, 'coal'))
    expect(yard.held).toEqual({ coal: ['P1'] })
    yard.must(arrive(id, STATION))
    expect(yard.register).toMatchObject([{ red: true, table: 'multiple' }])
    expect([yard.lastDiaryLine.red, yard.books.ledger[0]?.red]).toEqual([true, true])
  })

  it('[Reading.5] a pilot on its way out keeps the section, and the bearer is told to find it complete first', () => {
    const yard = new Yard()
    const standing = yard.place('P1', 'coal')
    const running = yard.start('P2', 'coal')
    yard.must(fail('coal'))
    expect(yard.give(permit(standing, STATION)).clauses).toContain('Reading.5')
    yard.must(permit(running, STATION))
    expect(yard.papers('authority')[0]?.notes[0]).toContain('only on finding the pilot complete')
    yard.must(arrive(running, STATION))
    expect(yard.register.slice(1).map(({ arrivedAt }) => arrivedAt !== '')).toEqual([false, true])
  })

  it('[Reading.7] a move holds every section on its way, with an authority for each, and nearer pilots come out first', () => {
    const yard = new Yard()
    const far = yard.place('P1', 'mine-1', 'mine-2')
    const near = yard.place('P2', 'mine-1')
    yard.must(fail('mine-3'))
    expect(yard.give(permit(far, STATION)).clauses[0]).toBe('Reading.7')
    yard.move(near)
    yard.must(permit(far, STATION))
    expect([yard.papers('authority').length, yard.held]).toEqual([2, { 'mine-1': ['P1'], 'mine-2': ['P1'] }])
    yard.must(arrive(far, STATION))
    yard.must(send('P3', 'mine-2'))
    expect(yard.papers('authority').map(({ form, use }) => `${use} ${form}`)).toEqual([
      'written one-pilot-round-trip',
      'written section-round-trip',
    ])
    expect(yard.held).toEqual({ 'mine-1': ['P3'], 'mine-2': ['P3'] })
  })

  it('[Reading.7] the same rules hold at a siding with an operating in-charge', () => {
    const yard = new Yard()
    const id = yard.place('P1', 'power')
    yard.must(fail('power'))
    yard.must(permit(id, STATION, { operatingInCharge: { name: '', pn: '', yardClear: false } }))
    expect(yard.papers('authority')).toMatchObject([{ form: 'comms-failure-to-station' }])
  })

  it('[Reading.15] a one-way authority not yet used cannot be used, unless the pilot had left before the failure', () => {
    const yard = new Yard()
    const { number, happenedAt } = yard.must(send('P1', 'coal'))
    yard.must(fail('coal'))
    expect(yard.give(depart(number, 'coal')).clauses).toContain('Reading.15')
    expect(yard.give(depart(number, 'coal', { happenedAt })).refusals).toEqual([])
    expect(yard.give(cancel(number)).clauses).toEqual(['Reading.2'])
  })
})
