import { describe, expect, it } from 'vitest'
import * as given from '../../../tests/support/commands'
import { refusedFor, spoilEach, TOO_EARLY } from '../../../tests/support/spoil'
import { MORNING, opening, TestBooks } from '../../../tests/support/station'
import { COAL, POWER, Yard } from '../../../tests/support/yard'
import { LIMITS } from '../../station/limits'
import { STATION } from '../../station/lines'
import { DAY_MS } from '../../station/time'

const NOBODY = { id: null, name: '' }
const byPn = (changes: object) => ({ vouching: { ...given.byPn(), ...changes } })
const assist = (assisting: number, changes: object = {}) =>
  ({
    type: 'sendAssistance',
    pilot: { ...given.particulars('Relief'), at: STATION, ...changes },
    assisting,
    orderedBy: 'Controller',
  }) as const

describe('a pilot’s step with an answer missing or wrong', () => {
  it('gives no permission until it is known which end the engine is at, and whether there is a brake van', () => {
    const yard = new Yard([{ ...COAL, pushing: 'authorised' }])
    const noVanStated = [{ pushing: given.pushing({ brakeVan: null }) }, 'brakeVan'] as const
    const id = spoilEach(yard, given.send('P1', 'coal'), [
      [{ pushing: given.pushing({ ahead: null }) }, 'propulsion'],
      noVanStated,
    ])
    spoilEach(yard, given.depart(id, 'coal'), [TOO_EARLY])
    yard.must(given.arrive(id, 'coal'))
    spoilEach(yard, given.permit(id, STATION), [noVanStated])
  })

  it('lets no pilot leave an operating in-charge’s yard without that person’s name and word', () => {
    const yard = new Yard([POWER])
    const permit = given.permit(yard.place('P1', 'power'), STATION)
    spoilEach(yard, permit, [
      [{ operatingInCharge: { ...permit.operatingInCharge, name: '' } }, 'operatingInCharge'],
      [{ operatingInCharge: { ...permit.operatingInCharge, yardClear: false } }, 'yardClear'],
    ])
  })

  it('takes an arrival, shunting and a reception only in full and in order', () => {
    const yard = new Yard()
    const pilotId = yard.start('P1', 'coal')
    spoilEach(yard, given.arrive(pilotId, 'coal'), [
      [byPn({ means: null }), 'means'],
      [{ leftAt: MORNING }, 'leftAt'],
    ])
    yard.must(given.beginShunting(pilotId))
    spoilEach(yard, given.endShunting(pilotId), [[{ sectionClear: false }, 'sectionClear'], TOO_EARLY])
    yard.must(given.permit(pilotId, STATION))
    spoilEach(
      yard,
      {
        type: 'receivePilot',
        pilotId,
        line: 'Line 1',
        by: 'shunt-signal',
        lineOccupied: null,
        routeSet: true,
      },
      [[{ by: null }, 'receivedBy']],
    )
  })

  it('corrects an advice only to a last vehicle', () => {
    const yard = new Yard()
    const pilotId = yard.must(given.send('P1', 'coal')).number
    yard.must(given.depart(pilotId, 'coal'))
    yard.refuses(given.arrive(pilotId, 'coal', { lastVehicle: '86091510017' }))
    spoilEach(yard, { type: 'correctAdvice', pilotId, lastVehicle: '86091510017', reason: 'Misheard' }, [
      [{ lastVehicle: '' }, 'lastVehicle'],
    ])
  })

  it('frees no section after an incomplete arrival until the line is clear and the unused authority is back', () => {
    const yard = new Yard()
    const pilotId = yard.place('P1', 'mine-1')
    yard.must(given.permit(pilotId, 'mine-2'))
    yard.must(given.stray(pilotId, STATION))
    yard.refuses(given.arrive(pilotId, STATION, { complete: false }))
    spoilEach(yard, { type: 'reportLineExamined', pilotId, examinedBy: 'P. Way', lineClear: true }, [
      [{ lineClear: false }, 'lineClear'],
      [{ unusedHandedBack: false }, 'unusedHandedBack'],
      TOO_EARLY,
    ])
  })

  it('takes a turning back to the station only with the whole exchange of PNs', () => {
    const yard = new Yard()
    spoilEach(yard, given.turnBack(yard.start('P1', 'coal')), [
      [byPn({ means: null }), 'means'],
      [byPn({ initials: '' }), 'initials'],
      [byPn({ pn: '' }), 'pn'],
      TOO_EARLY,
    ])
  })

  it('records no move twice, nor one that ends before it begins', () => {
    const yard = new Yard()
    const id = yard.place('P1', 'coal')
    refusedFor(yard, given.stray('P1', 'cement'), 'refusal.engineOut')
    spoilEach(yard, given.stray(id, STATION), [
      TOO_EARLY,
      [{ arrived: { at: MORNING, theirPn: '' } }, 'refusal.arrivedBeforeLeaving'],
    ])
  })

  it('sends assistance only with an engine that is here, and with an in-charge', () => {
    const yard = new Yard()
    const pilotId = yard.start('P1', 'coal')
    spoilEach(yard, { type: 'reportFailed', pilotId, where: 'km 3' }, [TOO_EARLY])
    spoilEach(yard, assist(pilotId), [
      [assist(pilotId, { engine: given.particulars('P1').engine }), 'refusal.engineOut'],
      [assist(pilotId, { inCharge: NOBODY }), 'inCharge'],
    ])
  })

  it('changes a pilot’s in-charge, engine or make-up only to something possible', () => {
    const yard = new Yard()
    const [pilotId, other] = [yard.place('P1', 'coal'), yard.place('P2', 'coal')]
    spoilEach(yard, { type: 'relieveInCharge', pilotId, inCharge: { id: null, name: 'R. Sample' } }, [
      [{ inCharge: NOBODY }, 'inCharge'],
    ])
    spoilEach(yard, { type: 'changeEngine', pilotId, engine: '40129', reason: '' }, [
      [{ engine: given.particulars('P2').engine }, 'refusal.engineOut'],
    ])
    spoilEach(yard, given.couple(pilotId, other), [
      [{ reported: false }, 'coupled'],
      [{ lastVehicle: '' }, 'lastVehicle'],
    ])
    spoilEach(yard, given.leaveEngine(pilotId, 'P1', 'P2'), [
      [given.leaveEngine(pilotId, 'P1', 'P1'), 'refusal.sameEngine'],
    ])
  })

  it('adds no pilot to a full list by assisting or parting', () => {
    const yard = new Yard()
    const [standing, failed] = [yard.place('P1', 'coal'), yard.start('P2', 'mine-1')]
    yard.must({ type: 'reportFailed', pilotId: failed, where: 'km 3' })
    for (let count = 2; count < LIMITS.pilots; count++) yard.must(given.stray(`T${count}`, 'port'))
    expect(yard.refuses(assist(failed))).toEqual(['Precaution.25'])
    expect(yard.refuses(given.leaveEngine(standing, 'P1', 'P3'))).toEqual(['Precaution.25'])
  })
})

describe('a section’s entry with an answer missing or wrong', () => {
  it('states the position only when confirmed, and with the last pilot accounted for', () => {
    const books = new TestBooks()
    for (const command of opening([COAL]).filter(({ type }) => type !== 'statePosition')) books.must(command)
    const lastMove = { from: 'coal', to: STATION, at: MORNING }
    spoilEach(books, { type: 'statePosition', sectionId: 'coal', confirmed: true, lastMove }, [
      [{ confirmed: false }, 'positionConfirmed'],
      [{ lastMove: { ...lastMove, from: STATION, to: 'coal' } }, 'refusal.lastPilotStillOut'],
      [{ lastMove: { ...lastMove, at: MORNING + DAY_MS } }, 'typed.future'],
    ])
  })

  it('imposes a restriction only on a section, and lifts it once, on a named order', () => {
    const yard = new Yard()
    const caution = { km: '3.000', speedKmph: 10, reason: 'Weak bank' }
    const restriction = spoilEach(yard, { type: 'imposeRestriction', sectionId: 'coal', caution }, [
      [{ sectionId: 'gone' }, 'section'],
    ])
    const lift = { type: 'liftRestriction', restriction, orderedBy: 'P. Way' } as const
    spoilEach(yard, lift, [[{ orderedBy: '' }, 'orderedBy']])
    refusedFor(yard, lift, 'refusal.noSuchRestriction')
  })
})
