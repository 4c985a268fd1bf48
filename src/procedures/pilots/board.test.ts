import { describe, expect, it } from 'vitest'
import { arrive, particulars, permit, send, stray } from '../../../tests/support/commands'
import { Yard } from '../../../tests/support/yard'
import { STATION } from '../../station/lines'
import { suggestionsFor } from './suggestions'
import { pilotsByNeed } from './urgency'

describe('a dispatch’s suggestions', () => {
  it('offer the last trip’s train, engine and in-charge only once they are back', () => {
    const yard = new Yard()
    const id = yard.place('P1', 'coal')
    const work = 'Place empties'
    expect(suggestionsFor(yard.position, 'coal')).toEqual({ train: '', inCharge: '', work, engines: [] })
    yard.must(permit(id, STATION))
    yard.must(arrive(id, STATION))
    const { engine, inCharge } = particulars('P1')
    expect(suggestionsFor(yard.position, 'coal')).toEqual({
      train: 'P1',
      inCharge: inCharge.name,
      work,
      engines: [engine],
    })

    // The same train and engine, spelt otherwise, go out on another line.
    yard.must(send('p-1', 'cement', { engine: `WAG7 ${engine}+27367` }))
    expect(suggestionsFor(yard.position, 'coal')).toMatchObject({ train: '', engines: [] })
  })
})

describe('the list of pilots', () => {
  const needs = ({ position }: Yard) =>
    pilotsByNeed(position, position.clock.lastAt ?? 0).map(({ pilot, need }) => `${pilot.train} ${need}`)

  it('has one that is moving before one that has yet to leave, and last one that cannot move', () => {
    const yard = new Yard()
    yard.place('P1', 'coal')
    yard.must(send('P2', 'cement'))
    expect(needs(yard)).toEqual(['P2 toLeave', 'P1 standing'])
    yard.start('P3', 'coal')
    expect(needs(yard)).toEqual(['P3 moving', 'P2 toLeave', 'P1 barred'])
  })

  it('puts two pilots in one section before all others', () => {
    const yard = new Yard()
    yard.start('P1', 'cement')
    const inSiding = yard.place('P2', 'coal')
    yard.start('P3', 'coal')
    yard.must(stray(inSiding, STATION))
    expect(needs(yard)).toEqual(['P3 trouble', 'P2 trouble', 'P1 moving'])
  })
})
