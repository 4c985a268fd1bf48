import { describe, expect, it } from 'vitest'
import { EAST, Junction, WEST } from '../../../tests/support/junction'
import * as given from '../../../tests/support/main-line'
import { matterText } from '../../kernel/books/declaration'
import { inEnglish, phrase } from '../../messages/phrase'
import { packFor } from '../../rulebook/packs'
import type { Heading } from '../../station/block-section'
import { readKilometre, stretchOf } from '../../station/kilometre'
import { everyone } from '..'
import { statementOf } from '../duty/statement'
import { PUSH_BACK_PACKS } from '../push-back/pack'
import { reportsToTell } from '../push-back/push-back'
import { reasonsFor } from '../push-back/request'
import { reportsOn, sentOnOldOrders } from './report'
import { stateOfRunningLine } from './screens/line-state'
import { spotsFor } from './spots'

function certified(speed: number | 'normal', km = '231/4-6') {
  const station = new Junction()
  const id = station.report(WEST, km)
  station.must(given.inspect(id, true))
  station.must(given.certify(id, speed, km))
  return { station, id }
}

const declared = ({ position }: Junction, locked = false) =>
  statementOf({ position, everyone })
    .mainLine.map((matter) => matterText(matter, locked))
    .join(' ')
const flagged = ({ position }: Junction) => sentOnOldOrders(position, WEST).map(({ train }) => train)

describe('a memo that comes after the certificate', () => {
  it('[Reading.28] closes the line again if it names another kilometre, and leaves a restriction in force', () => {
    for (const speed of ['normal', 30] as const) {
      const { station, id } = certified(speed)
      station.must(given.memo(id, '235/12-14'))
      expect(inEnglish(station.books.diary.at(-2)?.text ?? phrase('nothing'))).toMatch(
        /235\/12-14.*Report reopened.*231\/4-6/,
      )
      expect(stateOfRunningLine(station.position, WEST)).toBe('cautionOnly')
      expect(station.paper(given.caution(WEST), 'track-caution-order').spots).toMatchObject([
        { km: '235/12-14', stopKm: 236, overKmph: 10 },
        ...(speed === 30 ? [{ km: '231/4-6', stopKm: null, overKmph: 30 }] : []),
      ])
    }
  })

  it('[Reading.28] flags a train that was sent before the certificate for normal speed', () => {
    const { station, id } = certified(30)
    station.must(given.caution(WEST, { train: 'T2' }))
    station.must(given.certify(id, 'normal'))
    station.must(given.memo(id, '235/12-14'))
    expect(flagged(station)).toEqual(['T2'])
  })

  it('[Reading.28] is waited for with the line open, and ends the matter if it names the same place', () => {
    const { station, id } = certified('normal')
    expect(stateOfRunningLine(station.position, WEST)).toBeNull()
    expect(declared(station)).toContain('memo is outstanding')
    station.must(given.memo(id, '231/6'))
    expect(declared(station)).toBe('')
  })
})

describe('a train sent before the track was known to be worse', () => {
  it('[Reading.28] is flagged by a lower speed until it is told or through, and by no higher one', () => {
    const { station, id } = certified(30)
    const orders = ['T1', 'T2'].map((train) => station.must(given.caution(WEST, { train })).number)
    station.must(given.certify(id, 45, '231/4-6'))
    expect(flagged(station)).toEqual([])
    station.must(given.certify(id, 10, '231/4-6'))
    expect(flagged(station)).toEqual(['T2', 'T1'])
    expect(declared(station)).toMatch(/T2 got its caution order.*sent at 30 km\/h/)
    station.must({ type: 'accountForTrains', on: WEST, as: 'through', orders: orders.slice(0, 1) })
    station.must({ type: 'accountForTrains', on: WEST, as: 'told', orders })
    expect(flagged(station)).toEqual([])
    station.report(WEST, null)
    expect(flagged(station)).toEqual(['T2'])
  })
})

describe('a caution order into a line where a train may be standing', () => {
  it.each([
    ['has asked to push back', {}],
    ['was refused', { kind: 'passenger' }],
  ] as const)('says so first, and on the paper, if that train %s', (_, request) => {
    const { station } = certified(30)
    station.give(given.ask(WEST, { train: '12701', km: '233', ...request }))
    expect(station.refuses(given.caution(WEST, { knowsOfStanding: false }))).toEqual(['Reading.28'])
    expect(station.paper(given.caution(WEST), 'track-caution-order').standing).toEqual([
      expect.stringMatching(/^12701 .* at km 233/),
    ])
    expect(declared(station)).toContain('12701')
  })

  it('says nothing once that train is reported off the line', () => {
    const { station } = certified(30)
    station.give(given.ask(WEST, { kind: 'passenger' }))
    station.must({ type: 'reportTrainGone', standingId: station.position.entries })
    station.must(given.caution(WEST, { knowsOfStanding: false }))
  })
})

describe('the place on an order', () => {
  function ordersFor(km: string, heading: Heading = 'outward') {
    const station = new Junction()
    station.report(EAST, km)
    const { spots, strip } = station.paper(given.caution(EAST, { heading }), 'track-caution-order')
    return { text: spots.flatMap(({ orders }) => orders).join(' '), strip }
  }

  it('[Reading.22] is named by its masts, and only the distances are worked out', () => {
    const { text, strip } = ordersFor('245/12-14')
    expect(text).toMatch(/from km 243.000. STOP DEAD short of km 245\/12-14,.*past km 246.500/)
    expect(strip.find(({ speed }) => speed === 'stop')?.place).toBe('short of 245/12-14')
  })

  it('[Reading.22] is not called ahead of a train that leaves it behind', () => {
    const leaving = ordersFor('239.2')
    expect(leaving.text).toMatch(
      /^Km 239.2 is behind Demopuram.*DO NOT START.*Keep to 10 km\/h until the whole train has crossed it\.$/,
    )
    expect(leaving.strip).toEqual([{ km: null, speed: null }])
    expect(ordersFor('239.8').text).toContain('until the train is past km 240.300')
    expect(ordersFor('239.2', 'inward').text).toMatch(
      /^Km 239.2 is just beyond Demopuram.*from km 241.200.*STOP DEAD short of km 239.2,/,
    )
  })

  it('[Reading.22] is examined before starting, if it lies in the kilometre of the station’s masts', () => {
    const station = new Junction()
    const { setup } = station.position
    const blockSections = setup.blockSections.map((one) => ({ ...one, stationMasts: '240/12' }))
    const firstOrders = (km: string) => {
      station.report(EAST, km)
      const trip = { heading: 'outward', run: 'train', poorVisibility: false } as const
      const reports = reportsOn(station.position, EAST).slice(-1)
      return spotsFor({ ...setup, blockSections }, reports, trip)[0]?.orders.join(' ')
    }
    expect(firstOrders('240.300')).toContain('DO NOT START')
    expect(firstOrders('241.300')).toContain('STOP DEAD short of km 241.300')
  })

  it('[Reading.22] is refused if its range can be read two ways', () => {
    const problem = (text: string) => inEnglish(readKilometre(text).problem ?? phrase('nothing'))
    expect(problem('39/900-100')).toContain('km 39.100 to 39.900, or km 39.900 to 40.100')
    for (const text of [
      '245/12-247',
      '45/12-47',
      '245/28-2',
      '2.4-6',
      '245/800-12',
      '245/100-247',
      '39/35-41',
      '15/12-17',
    ])
      expect(problem(text), text).toContain('two ways')
    for (const text of ['39/100-900', '245/12-14', '279/10-7', '4/6-8', '5/2-6', '39/900-40/100', '245-247'])
      expect(problem(text), text).toBe('')
    expect(stretchOf('39/900-100')).toEqual({ fromKm: 39.1, toKm: 40.1 })
  })
})

describe('a push-back', () => {
  it('[Precaution.10] is declared with its speed, the parties not warned, and a PN that a locked tablet hides', () => {
    const station = new Junction()
    station.must(given.party('west', 'Gang 7'))
    const { pn } = station.permitted(WEST, { rides: 'other' }, false)
    expect(declared(station)).toMatch(new RegExp(`No faster than 8 km/h. Not warned: Gang 7.*PN ${pn}`))
    expect(declared(station, true)).not.toContain(pn)
  })

  it('[Precaution.12] has to be stopped only until its crew is told, and not for a restriction above its speed', () => {
    const { station, id: reportId } = certified(40)
    const { id } = station.permitted(WEST)
    const toTell = () =>
      station.position.pushBacks.flatMap((one) => reportsToTell(station.position, one)).length
    station.must(given.certify(reportId, 30, '231/4-6'))
    expect(toTell()).toBe(0)
    station.must(given.unsafe(reportId))
    expect(toTell()).toBe(1)
    expect(station.refuses(given.admit(id))).toEqual(['Precaution.12'])
    station.must({ type: 'reportCrewTold', pushBackId: id })
    expect(toTell()).toBe(0)
    expect(declared(station)).toMatch(/told at .* to stop.*was stopped for the track/)
    expect(declared(station)).not.toMatch(/is permitted|may be pushing/)
    station.report(WEST, '238')
    expect(toTell()).toBe(1)
  })

  it('[Precaution.13] made without permission can be stopped, and then asked for', () => {
    const station = new Junction()
    const { number: id } = station.must(given.ask(WEST, { contact: 'none' }))
    station.must(given.end(id, { how: 'stopped' }))
    expect(station.position.standingTrains).toHaveLength(1)
    station.permitted(WEST)
    expect(station.position.standingTrains).toEqual([])
  })

  it('[SR4.12.1.1] offers “stalled” for a passenger train, and refuses it', () => {
    const station = new Junction()
    expect(
      reasonsFor(packFor(station.position.setup, PUSH_BACK_PACKS), 'passenger').map(({ id }) => id),
    ).toContain('stalled')
    expect(station.refuses(given.ask(WEST, { kind: 'passenger', reason: 'stalled' }))).toEqual(['SR4.12.1.1'])
  })
})
