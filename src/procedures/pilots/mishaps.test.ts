import { describe, expect, it } from 'vitest'
import {
  arrive,
  depart,
  fail,
  particulars,
  permit,
  send,
  stray,
  strike,
  turnBack,
} from '../../../tests/support/commands'
import { Yard } from '../../../tests/support/yard'
import { STATION } from '../../station/lines'
import { MINUTE_MS } from '../../station/time'
import { conflictAt } from './holds'

const alarm = (yard: Yard, sectionId: string) =>
  conflictAt(yard.position, sectionId).map(({ train }) => train)

describe('what really happened', () => {
  it('[Reading.14] a move without authority is recorded against any rule, marked irregular, with no paper, and raises the alarm', () => {
    const yard = new Yard()
    yard.start('P1', 'cement')
    yard.must(stray('P2', 'cement'))
    expect([yard.papers(), alarm(yard, 'cement')]).toEqual([[], ['P1', 'P2']])
    expect(yard.register[1]).toMatchObject({ irregular: true, pnGiven: '' })
  })

  it('[Reading.14] a pilot that runs past its stop board gives up nothing that it held', () => {
    const yard = new Yard()
    const id = yard.start('P1', 'j')
    yard.must(stray(id, 'north'))
    expect(yard.held).toEqual({ j: ['P1'], north: ['P1'] })
    yard.must(arrive(id, 'north'))
    expect(yard.held).toEqual({})
  })

  it('[Reading.14] hours worked on paper are entered with their own times and PNs, and do not displace a later last pilot', () => {
    const yard = new Yard()
    const earlier = yard.now - 300 * MINUTE_MS
    yard.move(yard.place('P1', 'coal'))
    const { lastMove } = yard.position.sections.coal ?? {}
    yard.must(
      stray('P2', 'coal', {
        basis: 'paper',
        pn: '41',
        happenedAt: earlier,
        arrived: { at: earlier + 20 * MINUTE_MS, theirPn: '9' },
      }),
    )
    expect(yard.register.at(-1)).toMatchObject({ pnGiven: '41', pnReceived: '9', irregular: false })
    expect(yard.register.at(-1)?.remarks).toMatch(/worked on paper.*Entered late/)
    expect([yard.held, yard.position.sections.coal?.lastMove]).toEqual([{}, lastMove])
  })

  it('[Reading.14] a pilot that left by the wrong line holds that line, and the one it has authority for, until it is home', () => {
    const yard = new Yard()
    const id = yard.start('P1', 'coal')
    yard.must(stray(id, 'power'))
    yard.must(arrive(id, 'power'))
    expect(yard.held).toEqual({ coal: ['P1'] })
    yard.must(fail('power'))
    yard.must(permit(id, STATION))
    expect(yard.papers('authority')).toHaveLength(1)
    yard.must(arrive(id, STATION))
    expect([yard.held, yard.register[0]?.remarks]).toEqual([{}, expect.stringContaining('A-0001 cancelled')])
  })

  it('a pilot found inside a One Pilot Only siding when the books are opened holds its section', () => {
    const yard = new Yard()
    const { number } = yard.must(
      stray('P1', null, { basis: 'opening', pilot: { ...particulars('P1'), at: 'cement' } }),
    )
    expect(yard.held).toEqual({ cement: ['P1'] })
    yard.must(arrive(number, STATION))
    expect(yard.held).toEqual({})
  })

  it('[Reading.2] a pilot that turned back is cleared only by the in-charge’s report', () => {
    const yard = new Yard()
    const id = yard.start('P1', 'cement')
    expect(yard.give(turnBack(id, { standsComplete: false, vouching: null })).clauses).toEqual([
      'Reading.2',
      'Reading.2',
    ])
    yard.must(turnBack(id))
    expect([yard.held, yard.position.pilots]).toEqual([{}, []])
  })

  it('[Reading.12] an assisting engine needs a named order, shares the section without an alarm, and is told where the pilot stands', () => {
    const yard = new Yard()
    const id = yard.start('P1', 'coal')
    const help = {
      type: 'sendAssistance',
      pilot: { ...particulars('P2'), at: STATION },
      assisting: id,
      orderedBy: 'Controller K. Example',
    } as const
    expect(yard.give(help).clauses[0]).toBe('Reading.12')
    yard.must({ type: 'reportFailed', pilotId: id, where: 'km 3/4' })
    expect(yard.give({ ...help, orderedBy: '' }).clauses).toEqual(['Reading.12'])
    const helper = yard.must(help).number
    const [order] = yard.papers('caution-order')
    expect(yard.papers()).toEqual([order])
    expect(order?.notes.join(' ')).toMatch(/km 3\/4.*K. Example.*If the engine pushes/)
    expect(order?.stages).toMatchObject([
      { speed: 15, leadingKmph: 25 },
      { speed: 15, leadingKmph: 25 },
    ])
    expect([yard.held, alarm(yard, 'coal')]).toEqual([{ coal: ['P1', 'P2'] }, []])
    yard.must(depart(helper, 'coal'))
    yard.must(arrive(id, 'coal'))
    expect(yard.held).toEqual({ coal: ['P2'] })
  })

  it('[Reading.16] an engine left in a One Pilot Only siding keeps the section held after the pilot is home', () => {
    const yard = new Yard()
    const id = yard.place('P1', 'cement')
    yard.must({ type: 'leaveEngine', pilotId: id, parting: { left: '41000', goesOn: '41001' } })
    yard.must(arrive(id, STATION))
    expect(yard.position.pilots).toMatchObject([{ engine: '41000', stabled: true, at: 'cement' }])
    expect(yard.give(send('P2', 'cement')).clauses).toEqual(['XVII.A.1.i'])
  })

  it('two pilots coupled in the siding come home on one authority, with the last vehicle of the whole train', () => {
    const yard = new Yard()
    const [lead, attached] = [yard.place('P1', 'coal'), yard.place('P2', 'coal')]
    yard.must(permit(lead, STATION))
    yard.must({ type: 'couplePilots', pilotId: lead, attached, lastVehicle: '22091912345', reported: true })
    expect(yard.position.pilots).toMatchObject([
      { engine: `${particulars('P1').engine}+${particulars('P2').engine}` },
    ])
    yard.must(arrive(lead, STATION, { lastVehicle: '22091912345' }))
    expect(yard.position.pilots).toEqual([])
  })

  it('a relieved in-charge and a changed engine go in the row and in the next signature', () => {
    const yard = new Yard()
    const id = yard.start('P1', 'cement')
    yard.must({ type: 'relieveInCharge', pilotId: id, inCharge: { id: null, name: 'R. Sample' } })
    yard.must({ type: 'changeEngine', pilotId: id, engine: '40129', reason: '' })
    yard.must(arrive(id, STATION))
    expect(yard.register[0]?.remarks).toMatch(/In-charge is now R. Sample.*Engine is now 40129/)
    expect(yard.register[0]?.endorsements[0]?.value.name).toBe('R. Sample')
  })
})

describe('one mishap on top of another', () => {
  const help = (train: string, assisting: number) =>
    ({
      type: 'sendAssistance',
      pilot: { ...particulars(train), at: STATION },
      assisting,
      orderedBy: 'K. Example',
    }) as const

  function withEngineLeft() {
    const yard = new Yard()
    const id = yard.place('P1', 'cement')
    const left = yard.must({
      type: 'leaveEngine',
      pilotId: id,
      parting: { left: '41000', goesOn: '41001' },
    }).number
    return { yard, id, left }
  }

  it('neither help nor the engine left behind is let onto the section against the pilot coming home', () => {
    const { yard, id, left } = withEngineLeft()
    yard.must(depart(id, STATION))
    expect(yard.give(help('P2', left)).clauses).toEqual(['XVII.A.1.i'])
    yard.must({ type: 'relieveInCharge', pilotId: left, inCharge: { id: null, name: 'R. Sample' } })
    expect(yard.give(permit(left, STATION)).clauses).toEqual(['XVII.A.1.i'])
    yard.must(arrive(id, STATION))
    yard.move(left)
    expect(yard.held).toEqual({})
  })

  it('a stabled pilot does not leave against the engine that is coming for it', () => {
    const yard = new Yard()
    const id = yard.place('P1', 'cement')
    yard.must({ type: 'leaveEngine', pilotId: id, parting: null })
    yard.must(depart(yard.must(help('P2', id)).number, 'cement'))
    expect(yard.give(depart(id, STATION)).clauses).toEqual(['XVII.A.1.i'])
  })

  it('a second assisting engine waits for the first, whose fresh caution order still says where the pilot stands', () => {
    const yard = new Yard()
    const id = yard.start('P1', 'coal')
    yard.must({ type: 'reportFailed', pilotId: id, where: 'km 3/4' })
    const pilotId = yard.must(help('P2', id)).number
    expect(yard.give(help('P3', id)).clauses).toContain('XVII.B.1.i')
    yard.must({ type: 'reissueCautionOrder', pilotId, means: null })
    expect(yard.papers('caution-order')[0]?.notes[0]).toContain('km 3/4')
  })

  it('turning back gives up a failure authority that would have started from the far end', () => {
    const yard = new Yard()
    const id = yard.place('P1', 'mine-1')
    yard.must(permit(id, 'mine-2'))
    yard.must(depart(id, 'mine-2'))
    yard.must(fail('mine-1'))
    yard.must(permit(id, STATION))
    yard.must(turnBack(id))
    expect([yard.held, yard.pilot(id).at]).toEqual([{}, 'mine-1'])
  })

  it('a line wrongly reported as examined is in doubt again when that is struck out', () => {
    const yard = new Yard()
    const pilotId = yard.start('P1', 'coal')
    yard.give(arrive(pilotId, 'coal', { complete: false }))
    yard.must(
      strike(
        yard.must({ type: 'reportLineExamined', pilotId, examinedBy: 'K. Example', lineClear: true }).number,
      ),
    )
    expect([yard.held, yard.pilot(pilotId).phase]).toEqual([{ coal: ['P1'] }, 'incomplete'])
    expect(yard.register[0]?.remarks).toContain('~Line examined and reported clear by K. Example.~')
  })
})
