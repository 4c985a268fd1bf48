import { describe, expect, it } from 'vitest'
import { arrive, depart, leaveEngine, permit, send, stray, strike } from '../../../tests/support/commands'
import { askFor, codeOf, LEAVE, REACH, report, scan, TestDevice } from '../../../tests/support/device'
import { answer, reportLeft } from '../../../tests/support/securing'
import { section, TestStation } from '../../../tests/support/station'
import { readCodeOf } from '../../exchange/code'
import { STATION } from '../../station/lines'
import { LIGHT_ENGINE } from '../../station/vehicles'
import { apply, everyone } from '..'
import { isSecuringDue } from '../trip/securing'

const OTHER = '86091510017'
const yard = () =>
  new TestStation([
    section('coal'),
    section('cement', { system: 'one-pilot' }),
    section('j', { end: 'stop-board' }),
  ])
const declared = ({ position }: TestStation) => everyone.openMatters(position)

function sent(station: TestStation, to: string, changes = {}, train = 'P1') {
  const entry = station.must(send(train, to, changes))
  station.must(depart(entry.number, to))
  return entry
}

function inSiding(station: TestStation, to = 'coal', changes = {}, train = 'P1') {
  const { number } = sent(station, to, changes, train)
  station.must(arrive(number, to))
  return number
}

describe('the question of securing', () => {
  it('[XVII.I.5 GR5.22 Precaution.26] is asked when a pilot that brought wagons is let out with another last vehicle', () => {
    const station = yard()
    const id = inSiding(station)
    expect(declared(station)).toEqual([])
    const asked = station.must(permit(id, STATION, { lastVehicle: LIGHT_ENGINE })).number
    expect(declared(station)).toEqual([
      expect.stringMatching(/^Wagons at coal \(P1 .*In-charge of P1 has not yet answered/),
    ])
    station.must(answer(asked, 'secured'))
    expect(declared(station)).toEqual([])
  })

  it.each([
    ['the same train comes out', 'coal', {}, {}],
    ['a light engine went in', 'coal', { lastVehicle: LIGHT_ENGINE }, { lastVehicle: OTHER }],
    ['it turns at a bare stop board', 'j', {}, { lastVehicle: OTHER }],
  ])('is not asked when %s', (_, to, out, back) => {
    const station = yard()
    station.must(permit(inSiding(station, to, out), STATION, back))
    expect(declared(station)).toEqual([])
  })

  it('is asked of a round trip once it is home, and of a pilot that came out without authority', () => {
    const station = yard()
    station.must(arrive(sent(station, 'cement').number, STATION, { lastVehicle: OTHER }))
    station.must(stray(inSiding(station), STATION))
    expect(station.position.unsecured).toMatchObject([{ place: 'cement' }, { place: 'coal' }])
  })

  it('is asked of an engine that is left, and once for all that is unanswered at a place', () => {
    const station = yard()
    const id = inSiding(station)
    station.must(leaveEngine(id, 'P1', 'P2'))
    station.must({ type: 'leaveEngine', pilotId: id, parting: null })
    expect(station.position.unsecured).toMatchObject([{ what: 'engine', unanswered: 2 }])
  })

  it('is not raised by entries from before it was asked', () => {
    const station = yard()
    const pilotId = inSiding(station)
    const before = station.position
    const entry = station.must({ type: 'leaveEngine', pilotId, parting: null })
    expect(apply(before, { ...entry, fact: { type: 'pilotStabled', pilotId } }).unsecured).toEqual([])
  })
})

describe('an answer', () => {
  it('of "not confirmed" is irregular, and stays until someone reports them secured', () => {
    const station = yard()
    const asked = station.must(permit(inSiding(station), STATION, { lastVehicle: OTHER })).number
    const doubt = station.must(answer(asked, 'not-confirmed')).number
    expect(station.books.diary.at(-1)?.irregular).toBe(true)
    station.refuses(answer(asked, 'not-confirmed'))
    station.refuses(strike(doubt, { word: { reportedBy: '', given: false } }))
    station.refuses({ ...answer(asked, 'secured'), happenedAt: station.now - 3_600_000 })
    const settled = station.must(answer(asked, 'secured', 'P. Sample')).number
    station.refuses(answer(asked, 'secured'))
    station.must(strike(settled))
    expect(declared(station)).toEqual([expect.stringContaining('NOT CONFIRMED, says B. Example')])
  })

  it('needs a choice and a name, and a report also its place and vehicles', () => {
    const station = yard()
    const id = station.must(reportLeft('Spur')).number
    expect(station.give(answer(id, null, '')).refusals.map(({ field }) => field)).toEqual([
      'securing',
      'answeredBy',
    ])
    expect(station.give(reportLeft('', { what: null, answer: null, by: '' })).refusals).toHaveLength(4)
  })

  it('still goes in the diary when the list is full', () => {
    const station = yard()
    for (let count = 0; count < 50; count++) station.must(reportLeft('Spur'))
    expect(station.give(reportLeft('Spur')).entries).toMatchObject([{ fact: { type: 'limitReached' } }])
    station.must(reportLeft('Spur', { answer: 'secured' }))
  })
})

describe('on the in-charge’s device', () => {
  const says = (answer: 'secured' | 'not-confirmed' | 'none') =>
    ({ type: 'noteSecuring', place: '0', what: 'wagons', answer }) as const
  const isDue = ({ position: { working } }: TestDevice) => working && isSecuringDue(working)

  function trip(to: string) {
    const station = yard()
    const entry = sent(station, to)
    const device = new TestDevice('B. Example', null, station.now).work(
      { type: 'takeTrip', source: codeOf(entry) },
      LEAVE,
    )
    return { station, device, id: entry.number }
  }

  it('it is asked on arriving, and again if the train changes after "none will be left"', () => {
    const { device } = trip('coal')
    device.refuses(says('secured'))
    expect(isDue(device.work(REACH, report()))).toBe(true)
    expect(device.give({ ...says('secured'), what: null, answer: null }).refusals).toHaveLength(2)
    expect(isDue(device.work(says('none')))).toBe(false)
    const { request } = askFor(STATION)
    expect(isDue(device.work({ type: 'askToMove', request: { ...request, lastVehicle: OTHER } }))).toBe(true)
  })

  it.each([
    ['secured', 'before', 0],
    ['secured', 'after', 0],
    ['not-confirmed', 'before', 1],
    ['not-confirmed', 'after', 1],
  ] as const)('the code carries "%s", scanned %s the arrival', (said, when, open) => {
    const { station, device, id } = trip('cement')
    device.work(REACH, says(said), LEAVE, REACH)
    expect(readCodeOf('record', false, device.code)).toMatchObject({
      payload: { securing: [{ place: 'cement', answer: said, by: 'B. Example' }] },
    })
    const steps = [scan(station, device.code), arrive(id, STATION, { lastVehicle: OTHER })]
    for (const command of when === 'before' ? steps : steps.reverse()) station.must(command)
    expect(declared(station)).toEqual(
      Array(open).fill(expect.stringContaining('NOT CONFIRMED, says B. Example')),
    )
    expect(station.position.answeredByCode).toEqual([])
  })

  it('an earlier "secured" in a code does not lift a later doubt', () => {
    const { station, device, id } = trip('cement')
    device.work(REACH, says('secured'), LEAVE, REACH)
    station.now = device.now
    station.must(answer(station.must(arrive(id, STATION)).number, 'not-confirmed'))
    station.must(scan(station, device.code))
    expect(declared(station)).toHaveLength(1)
  })
})
