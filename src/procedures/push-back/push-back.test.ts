import { describe, expect, it } from 'vitest'
import { EAST, Junction, WEST } from '../../../tests/support/junction'
import * as given from '../../../tests/support/main-line'
import { inEnglish } from '../../messages/phrase'
import { everyone } from '..'
import { statementOf } from '../duty/statement'
import { stateOfRunningLine } from '../track/screens/line-state'
import { untoldReports } from './push-back'
import type { Request } from './request'

const orderFor = (request: Partial<Request>, on = WEST) => new Junction().permitted(on, request)
const dutiesUnder = (clause: string, request: Partial<Request> = {}, on = WEST) =>
  orderFor(request, on)
    .duties.filter(({ clauses }) => clauses.includes(clause))
    .map(({ text }) => text)

describe('asking to push back', () => {
  it('[SR4.12.1.1 SR4.12.1.2] takes only the reasons listed for that kind of train, and records the refusal', () => {
    const station = new Junction()
    expect(station.refuses(given.ask(WEST, { kind: 'passenger', reason: 'stalled' }))).toEqual(['SR4.12.1.1'])
    expect(station.refuses(given.ask(WEST, { reason: 'injured-person' }))).toEqual(['SR4.12.1.2'])
    expect(station.lastLine.text).toMatch(/^Push-back of T1: Refused.*SR 4\.12\.1\.2\.$/)
    expect(station.position.pushBacks).toEqual([])
  })

  it('[SR4.12.2] gives no permission by the request alone', () => {
    const station = new Junction()
    const id = station.must(given.ask(WEST)).number
    expect(stateOfRunningLine(station.position, WEST)).toBeNull()
    expect(station.refuses(given.admit(id))).toEqual(['SR4.12.2'])
  })

  it('[GR4.12.1 GR4.12.2 Reading.18] waives the brake and the lights, and nothing else, for a declared emergency', () => {
    const station = new Junction()
    const lacking = { reason: 'accident', continuousBrake: false, poorVisibility: true, lights: false }
    expect(station.refuses(given.ask(WEST, lacking))).toEqual([
      'GR4.12.1',
      'Reading.18',
      'GR4.12.2',
      'Reading.18',
    ])
    expect(station.refuses(given.ask(WEST, { ...lacking, reason: 'other', emergency: true }))).toEqual([
      'SR4.12.1.2',
    ])
    station.must(given.ask(WEST, { ...lacking, emergency: true }))
    expect(station.lastLine.text).toContain('The SM declared an emergency.')
  })

  it('[SR4.12.1.1.iii] only records a train that goes back for an injured person, and closes its line', () => {
    const station = new Junction()
    const id = station.must(
      given.ask(EAST, { kind: 'passenger', reason: 'injured-person', we: 'advance' }),
    ).number
    expect(stateOfRunningLine(station.position, EAST)).toBe('lineClosed')
    station.refuses(given.permit(id))
    station.must(given.end(id, { how: 'went-forward' }))
    expect(station.books.ledger).toEqual([])
    expect(station.position.pushBacks).toEqual([])
  })

  it('[Precaution.13] records a push-back without permission as irregular, whatever its reason', () => {
    const station = new Junction()
    station.must(given.ask(WEST, { contact: 'none', reason: 'other' }))
    expect(station.lastLine.irregular).toBe(true)
    const id = station.must(given.ask(EAST, { train: 'T2' })).number
    station.must({ type: 'recordPushedAnyway', pushBackId: id, note: '' })
    expect([WEST, EAST].map((on) => stateOfRunningLine(station.position, on))).toEqual([
      'lineClosed',
      'lineClosed',
    ])
  })
})

describe('permitting a push-back', () => {
  it('[SR4.12.2.1] is for the SM in rear alone by telephone, with a PN that goes in the ledger', () => {
    const station = new Junction()
    expect(station.refuses(given.ask(WEST, { we: 'advance' }))).toEqual(['SR4.12.2.1'])
    const id = station.ready(WEST)
    expect(station.refuses(given.permit(id, { pn: '' }))).toEqual(['SR4.12.2.1'])
    expect(station.paper(given.permit(id, { pn: '63' }), 'push-back-order')).toMatchObject({
      number: null,
      pn: '63',
    })
    expect(station.books.ledger).toMatchObject([{ kind: 'given', pn: '63', pilot: 'T1' }])
  })

  it('[SR4.12.2.2.1] gives a crew that walked a caution order, in advance only on the rear SM’s PN', () => {
    const station = new Junction()
    const id = station.ready(WEST, { we: 'advance', contact: 'walked' })
    expect(station.refuses(given.permit(id, { pn: '' }))).toEqual(['SR4.12.2.2.1'])
    const order = station.paper(given.permit(id, { pn: '41' }), 'push-back-order')
    expect(order).toMatchObject({ number: '1/2026', pn: '41', pnFrom: 'SM Westpet' })
    expect(order.permission).toContain('to Westpet')
    expect(station.books.ledger).toMatchObject([{ kind: 'received', pn: '41' }])
  })

  it('[SR4.12.2.2.1] lets the SM in rear give the PN for the caution order of the station in advance', () => {
    const station = new Junction()
    expect(station.permitted(WEST, { contact: 'relayed' })).toMatchObject({
      number: null,
      spokenTo: 'SM Westpet',
    })
    expect(station.books.ledger.map(({ party }) => inEnglish(party))).toEqual(['SM Westpet'])
  })

  it('[Reading.19] waits for a named gateman at every gate, by telephone too', () => {
    const station = new Junction()
    const pushBackId = station.must(given.ask(EAST)).number
    station.refuses({ type: 'reportGateClosed', pushBackId, gate: 'LC 12', gateman: '' })
    for (const gate of ['LC 12', 'LC 14']) {
      expect(station.refuses(given.permit(pushBackId))).toContain('SR4.12.2.2.1')
      station.must({ type: 'reportGateClosed', pushBackId, gate, gateman: 'G. Example' })
    }
    expect(station.paper(given.permit(pushBackId), 'push-back-order').gates).toHaveLength(2)
  })

  it('[Precaution.10] needs an answer for each party in the section, and names those not reached', () => {
    const station = new Junction()
    station.must(given.party('west', 'Patrol', '231-236'))
    station.must(given.party('east', 'Elsewhere'))
    const id = station.ready(WEST, {}, false)
    const partyId = station.must(given.party('west', 'Latecomers')).number
    expect(station.refuses(given.permit(id))).toEqual(['Precaution.10'])
    station.must({ type: 'answerForParty', pushBackId: id, partyId, warned: true })
    expect(station.paper(given.permit(id), 'push-back-order')).toMatchObject({
      speed: 25,
      notReached: ['Patrol, at km 231-236'],
    })
  })

  it('[Precaution.11] needs the line clear behind, and then keeps it closed until the train is in complete', () => {
    const station = new Junction()
    station.report(WEST, '226.000')
    const id = station.ready(WEST, { km: '238.000' })
    expect(station.refuses(given.permit(id, { noTrainBehind: false }))).toEqual(['Precaution.11'])
    station.must(given.permit(id))
    expect(station.refuses(given.permit(station.ready(WEST, { train: 'T2' })))).toEqual(['Precaution.11'])
    station.must(given.arrive(id, false))
    expect(station.refuses(given.caution(WEST))).toEqual(['Precaution.11'])
    station.must({ type: 'reportBlockSectionClear', pushBackId: id, reportedBy: 'Keyman', lineClear: true })
    station.must(given.caution(WEST))
  })

  it('[Precaution.12] brings the dead stop and speed of a track report behind the train, and is barred by unsafe track', () => {
    const station = new Junction()
    const report = station.report(EAST, '245/12')
    const beyond = station.permitted(EAST, { km: '248.000' })
    expect(beyond).toMatchObject({ speed: 10, spots: [{ stopKm: 246 }] })
    station.must(given.unsafe(report))
    expect(station.position.pushBacks.flatMap((one) => untoldReports(station.position, one))).toHaveLength(1)
    station.must(given.end(beyond.id))
    expect(station.refuses(given.permit(station.ready(EAST, { train: 'T2' })))).toContain('SR6.07/1.l')
    expect(station.permitted(EAST, { train: 'T3', km: '244.900' })).toMatchObject({ speed: 25, spots: [] })
  })
})

describe('a train that stopped at unsafe track', () => {
  it('[Precaution.12] may back away from it, on its crew’s word where the kilometres leave a doubt', () => {
    const station = new Junction()
    const reportId = station.report(EAST, '245/14')
    station.must(given.unsafe(reportId))
    station.must(given.end(station.permitted(EAST, { km: '245.000' }).id))
    const word = { type: 'reportShortOfSpot', reportId, reportedBy: 'Loco Pilot', confirmed: true } as const
    station.refuses({ ...word, pushBackId: station.ready(EAST, { train: 'T2', km: '247.000' }) })
    const pushBackId = station.ready(EAST, { km: '245/10' })
    station.refuses(given.permit(pushBackId))
    station.must({ ...word, pushBackId })
    expect(station.paper(given.permit(pushBackId), 'push-back-order').spots).toEqual([])
  })
})

describe('the push-back order', () => {
  it('[SR4.12.2.3] gives 25 km/h from the leading vehicle, and 8 from any other', () => {
    expect([orderFor({}).speed, orderFor({ rides: 'other' }).speed]).toEqual([25, 8])
  })

  it('[SR4.12.2.3] follows a correction of where the Guard rides, and keeps the gates', () => {
    const station = new Junction()
    const pushBackId = station.ready(EAST)
    station.must({
      type: 'correctPushBack',
      pushBackId,
      details: { train: 'T9', engine: '', km: null, brakeVan: true, rides: 'other' },
    })
    expect(station.paper(given.permit(pushBackId), 'push-back-order')).toMatchObject({
      train: 'T9',
      speed: 8,
    })
  })

  it('[SR4.12.4] gives walking pace with no brake van, and puts the Guard on foot', () => {
    expect(orderFor({ brakeVan: false }).speed).toBe('walking')
    expect(dutiesUnder('SR4.12.4', { brakeVan: false })).toEqual([expect.stringMatching(/^Guard: walk/)])
    expect(dutiesUnder('SR4.12.2.3', { brakeVan: false })).toEqual([])
  })

  it('[SR4.12.3] gives the Guard’s duties to the ALP when there is no Guard', () => {
    expect(JSON.stringify(orderFor({ guard: false }).duties)).not.toContain('Guard')
    expect(dutiesUnder('SR4.12.2.4.2', { guard: false })).toEqual([expect.stringMatching(/^ALP: whistle/)])
  })

  it('[SR4.12.2.4 SR4.12.2.4.1 SR4.12.2.4.2 SR4.12.2.4.3 GR4.12.3] always lists the hand signal, stopping when it is lost, whistling and the tail board', () => {
    const clauses = ['SR4.12.2.4', 'SR4.12.2.4.1', 'SR4.12.2.4.2', 'SR4.12.2.4.3', 'GR4.12.3']
    expect(clauses.flatMap((clause) => dutiesUnder(clause))).toEqual(
      ['hand signal', 'stop at once', 'whistle', 'whistle', 'tail board'].map((words): unknown =>
        expect.stringContaining(words),
      ),
    )
  })

  it('[SR4.12.2.2.2] mentions gates and passengers only where there are some', () => {
    expect(dutiesUnder('SR4.12.2.2.2')).toEqual([])
    expect(dutiesUnder('SR4.12.2.2.2', { kind: 'passenger', reason: 'flood' }, EAST).join()).toMatch(
      /gate.*passengers/,
    )
  })
})

describe('ending a push-back', () => {
  it('[SR4.12.5] receives on signals on a single line, and on a double only by memo over clamped points', () => {
    const station = new Junction()
    station.must(given.admit(station.permitted(WEST).id, { by: 'signals', pointsClamped: false }))
    const { id } = station.permitted(EAST)
    expect(station.refuses(given.admit(id, { by: 'signals' }))).toEqual(['SR4.12.5'])
    expect(station.refuses(given.admit(id, { pointsClamped: false }))).toEqual(['SR4.12.5'])
    expect(station.paper(given.admit(id), 'pilot-in-memo').pushedBack?.clause).toBe('SR4.12.5')
  })

  it('[Precaution.11] withdraws a permission only on the crew’s word, and its order is then a record copy', () => {
    const station = new Junction()
    const { id, ...order } = station.permitted(WEST, { contact: 'walked' })
    const entry = station.position.entries
    expect(statementOf({ position: station.position, everyone }).mainLine).toEqual([
      expect.objectContaining({ text: expect.stringContaining('Push-back of T1') as string }),
    ])
    station.refuses(given.end(id, { crewKnows: false }))
    expect(everyone.isInForce(station.position, entry, order)).toBe(true)
    station.must(given.end(id))
    expect(everyone.isInForce(station.position, entry, order)).toBe(false)
    expect(station.lastLine).toMatchObject({ about: entry, cancels: [] })
  })

  it('[Precaution.15] keeps its pack and its block section as they are while it is open', () => {
    const station = new Junction()
    const { id } = station.permitted(WEST)
    const { setup } = station.position
    const changes = [{ blockSections: [] }, { packs: { ...setup.packs, pushBack: null } }]
    for (const change of changes)
      expect(
        station.refuses({ type: 'changeSetup', reference: 'CS 1', setup: { ...setup, ...change } }),
      ).toEqual(['Precaution.15'])
    station.must(given.arrive(id))
    station.must({ type: 'changeSetup', setup: { ...setup, ...changes[1] } })
    expect(station.give(given.ask(WEST)).refusals).toMatchObject([{ reason: { key: 'refusal.switchedOff' } }])
  })
})
