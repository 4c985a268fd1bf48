import { describe, expect, it } from 'vitest'
import { freshPn, send } from '../../../tests/support/commands'
import { askFor, codeOf, LEAVE, permission, REACH, report, TestDevice } from '../../../tests/support/device'
import { refusedFor, spoilEach } from '../../../tests/support/spoil'
import { MORNING, section } from '../../../tests/support/station'
import { POWER, Yard } from '../../../tests/support/yard'
import { STATION } from '../../station/lines'
import { DAY_MS } from '../../station/time'

const NO_PN = [{ pn: '' }, 'pn'] as const
const NO_MEANS = [{ means: null }, 'means'] as const

const sent = (to: string, yard = new Yard(), boundFor = to) =>
  new TestDevice('P. Sample').work({
    type: 'takeTrip',
    source: codeOf(yard.must(send('T1', to, { boundFor }))),
  })
const standingAt = (...trip: Parameters<typeof sent>) => sent(...trip).work(LEAVE, REACH, report())

describe('a trip’s step with an answer missing or wrong', () => {
  it('goes out and back only with each duty done and each PN passed', () => {
    const phone = sent('coal')
    spoilEach(phone, LEAVE, [[{ authorityHandedOver: false }, 'answer']])
    spoilEach(phone, REACH, [
      [{ pointsSecured: false }, 'answer'],
      [{ insideFoulingMark: false }, 'answer'],
    ])
    spoilEach(phone, report(), [NO_PN, NO_MEANS])
    const { request } = askFor(STATION)
    spoilEach(phone, askFor(STATION), [
      [{ request: { ...request, lastVehicle: '' } }, 'lastVehicle'],
      [{ request: { ...request, load: '' } }, 'load'],
    ])
    spoilEach(phone, permission(), [
      NO_MEANS,
      [{ lastMove: { from: STATION, to: '0', at: MORNING + DAY_MS } }, 'typed.future'],
    ])
    spoilEach(phone, LEAVE, [[{ pointsSecured: false }, 'answer']])
    spoilEach(phone.work(REACH), report(freshPn(), freshPn()), [[{ theirPn: '' }, 'theirPn']])
  })

  it('gives no PN for a train that came home short, and goes on from a siding once the line is examined', () => {
    const home = sent('cement').work(LEAVE, REACH, LEAVE, { ...REACH, complete: false })
    refusedFor(home, report(freshPn(), freshPn()), 'refusal.notComplete')
    const phone = sent('coal').work(LEAVE, { ...REACH, complete: false })
    spoilEach(phone, { type: 'noteLineExamined', by: 'P. Way' }, [[{ by: '' }, 'examinedBy']])
    expect(phone.phase).toBe('standing')
  })

  it('gives up a move only away from the station, standing complete, and under a PN', () => {
    const giveUp = { type: 'giveUpMove', standsComplete: true, pn: freshPn(), means: 'vhf' } as const
    refusedFor(sent('coal'), giveUp, 'trip.closeInstead')
    const phone = standingAt('coal').work(
      askFor(STATION),
      { type: 'dropAsking' },
      askFor(STATION),
      permission(),
    )
    spoilEach(phone, giveUp, [[{ standsComplete: false }, 'standsComplete'], NO_PN, NO_MEANS])
    expect(phone.phase).toBe('standing')
    spoilEach(phone.work(askFor(STATION), permission(), LEAVE), { ...giveUp, pn: freshPn() }, [NO_PN])
    expect(phone.phase).toBe('standing')
  })

  it('needs the operating in-charge’s PN to go there, and that person’s authority to leave', () => {
    const yard = new Yard([section('mine'), { ...POWER, from: 'mine' }])
    const phone = standingAt('mine', yard, 'power').work(askFor('1'))
    spoilEach(phone, { ...permission(), operatingInCharge: { pn: freshPn(), from: 'O. Example' } }, [
      [{ operatingInCharge: { pn: '', from: '' } }, 'operatingInCharge'],
    ])
    const leaving = standingAt('power').work(askFor(STATION))
    spoilEach(leaving, { ...permission(), authorityGiven: true }, [
      [{ authorityGiven: false }, 'authorityGiven'],
    ])
  })

  it('shunts only from a siding, and under a PN each way', () => {
    const shunt = { type: 'enterShuntingPn', pn: freshPn() } as const
    refusedFor(standingAt('j', new Yard(), 'north'), shunt, 'refusal.shuntingNotAsked')
    const phone = standingAt('coal')
    spoilEach(phone, shunt, [[{ pn: '' }, 'theirPn']])
    spoilEach(phone, { type: 'reportShuntingOver', pn: freshPn(), means: 'vhf', sectionClear: true }, [
      [{ sectionClear: false }, 'backInside'],
      NO_PN,
      NO_MEANS,
    ])
  })

  it('needs the engine’s number, the written authority in hand, and a reason to end early or forget the station', () => {
    const phone = standingAt('coal')
    spoilEach(phone, { type: 'noteEngine', engine: '40129' }, [[{ engine: '' }, 'engine']])
    phone.must({ type: 'noteNoCommunication' })
    spoilEach(
      phone,
      {
        type: 'takeWrittenAuthority',
        serial: 'A-0002',
        inHand: true,
        lastVehicle: 'LE',
        propulsion: 'leading',
      },
      [[{ inHand: false }, 'writtenAuthority']],
    )
    spoilEach(phone, { type: 'closeTrip', reason: 'Relieved' }, [[{ reason: '' }, 'reason']])
    spoilEach(phone, { type: 'forgetStation', reason: 'Tablet replaced' }, [[{ reason: '' }, 'reason']])
  })
})
