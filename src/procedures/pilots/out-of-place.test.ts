import { describe, expect, it } from 'vitest'
import {
  arrive,
  cancelUnused,
  couple,
  depart,
  fail,
  leaveEngine,
  permit,
  send,
  stray,
} from '../../../tests/support/commands'
import { section } from '../../../tests/support/station'
import { FORK, Yard } from '../../../tests/support/yard'
import { crew } from '../../../tests/walk/pilot-offers'
import { STATION } from '../../station/lines'
import { stateOfSection } from './section-state'

const NEAR = section('near', { system: 'one-pilot' })
const FAR = section('far', { from: 'near' })

describe('an engine left behind', () => {
  function leftAtFar() {
    const yard = new Yard([NEAR, FAR])
    const id = yard.place('P1', 'near', 'far')
    const left = yard.must(leaveEngine(id, 'E1', 'P1')).number
    yard.must(crew(left))
    return { yard, id, left }
  }

  it('[Reading.16] keeps each One Pilot Only section between it and the station, until it is home', () => {
    const { yard, id, left } = leftAtFar()
    yard.move(id, 'near')
    yard.must(arrive(id, STATION))
    expect(stateOfSection(yard.position, 'near')).toBe('occupied')
    expect(yard.refuses(send('P2', 'near'))).toContain('XVII.A.1.i')
    yard.move(left, 'near')
    expect(Object.keys(yard.held)).toEqual(['near'])
    yard.move(left)
    expect(yard.held).toEqual({})
  })

  it('[Reading.16] waits for the pilot that holds the way home, and two left engines come out in turn', () => {
    const { yard, id, left } = leftAtFar()
    const second = yard.must(leaveEngine(id, 'E2', 'P1')).number
    yard.must(crew(second))
    for (const one of [id, left, second]) yard.move(one, 'near')
    expect(yard.refuses(permit(left, STATION))).toContain('XVII.A.1.i')
    yard.must(arrive(id, STATION))
    yard.must(permit(left, STATION))
    expect(yard.refuses(permit(second, STATION))).toContain('XVII.A.1.i')
    yard.must(arrive(left, STATION))
    yard.move(second)
  })

  it('[Reading.7] does not keep the pilot that left it from coming out when communication fails', () => {
    const yard = new Yard([NEAR, FAR])
    const id = yard.place('P1', 'near')
    yard.must(leaveEngine(id, 'E1', 'P1'))
    yard.move(id, 'far')
    yard.must(fail('near'))
    yard.move(id)
    expect(yard.position.pilots).toMatchObject([{ at: 'near', stabled: true }])
  })
})

describe('a misrouted pilot', () => {
  it('[Reading.27] gives up the authority that it never used, on the in-charge’s PN, and the books strike it', () => {
    const yard = new Yard()
    const id = yard.start('P1', 'coal')
    yard.must(stray(id, 'mine-1'))
    expect(yard.refuses(cancelUnused(id, 'mine-1'))).toEqual(['Reading.27'])
    expect(yard.give(cancelUnused(id, 'coal', { theirPn: '' })).refusals).toMatchObject([
      { field: 'theirPn' },
    ])
    yard.must(cancelUnused(id, 'coal', { theirPn: '77' }))
    expect(yard.held).toEqual({ 'mine-1': ['P1'] })
    expect(yard.pilot(id).phase).toBe('running')
    expect(yard.register).toMatchObject([{ cancelled: true, pnReceived: '77' }, { cancelled: false }])
    expect(yard.lastDiaryLine).toMatchObject({ about: id, cancels: ['A-0001'] })
    expect(yard.books.ledger.at(-1)).toMatchObject({ kind: 'received', pn: '77' })
  })

  it('[Reading.27] that comes home first has it cancelled with the arrival, once the in-charge gives it up', () => {
    const yard = new Yard()
    const id = yard.start('P1', 'coal')
    yard.must(stray(id, 'mine-1'))
    yard.must(arrive(id, 'mine-1'))
    yard.must(permit(id, STATION))
    expect(yard.refuses(arrive(id, STATION, { unusedHandedBack: false }))).toEqual(['Reading.27'])
    yard.must(arrive(id, STATION, { unusedHandedBack: true }))
    expect(yard.held).toEqual({})
    expect(yard.register.map(({ cancelled }) => cancelled)).toEqual([true, false, false])
  })

  it('[Reading.27] at a fork holds both branches, and cannot run the old authority later', () => {
    const yard = new Yard([...FORK.slice(0, 2), section('south', { from: 'j', system: 'one-pilot' })])
    const id = yard.place('P1', 'j')
    yard.must(permit(id, 'north'))
    yard.must(depart(id, 'north'))
    yard.must(stray(id, 'south'))
    yard.must(arrive(id, 'south'))
    expect(Object.keys(yard.held)).toEqual(['south', 'north'])
    yard.must(arrive(id, 'j'))
    yard.refuses(depart(id, 'north'))
    expect(yard.refuses(permit(id, 'north'))).toEqual(['Reading.27'])
    yard.must(cancelUnused(id, 'north'))
    yard.must(permit(id, 'north'))
  })
})

describe('two pilots that each hold the way home', () => {
  it('[Reading.16] come to a bare stop board in turn', () => {
    const yard = new Yard([{ ...NEAR, end: 'stop-board' }, FAR, section('west', { from: 'near' })])
    const first = yard.place('P1', 'near', 'far')
    const second = yard.must(stray('P2', 'west')).number
    yard.must(arrive(second, 'west'))
    yard.must(permit(first, 'near'))
    expect(yard.refuses(permit(second, 'near'))).toContain('Reading.4')
    yard.must(arrive(first, STATION))
    yard.must(permit(second, 'near'))
  })

  it('keep their legs in running order when they are coupled', () => {
    const yard = new Yard([NEAR, FAR])
    const [first, second] = [yard.place('P1', 'near', 'far'), yard.must(stray('P2', 'far')).number]
    yard.must(arrive(second, 'far'))
    yard.must(permit(second, 'near'))
    yard.must(couple(first, second))
    expect(yard.pilot(first).legs.map(({ to }) => to)).toEqual(['near', STATION])
  })
})
