import { describe, expect, it } from 'vitest'
import { CITY, EAST, HILL, Junction, WEST } from '../../../tests/support/junction'
import * as given from '../../../tests/support/main-line'
import type { RunningLine } from '../../station/block-section'
import { everyone } from '..'
import { statementOf } from '../duty/statement'
import { toTell } from './bars'
import { stateOfRunningLine } from './screens/line-state'

function reported(on: RunningLine, km: string | null, pack?: string) {
  const station = new Junction(pack)
  const reportId = station.report(on, km)
  const order = (changes: Parameters<typeof given.caution>[1] = {}) =>
    station.paper(given.caution(on, changes), 'track-caution-order')
  const strip = (changes: Parameters<typeof given.caution>[1] = {}) =>
    order(changes)
      .strip.map(({ km, speed }) => `${km ?? 'start'} ${speed ?? 'normal'}`)
      .join(', ')
  const told = () =>
    station.position.trackReports
      .flatMap((report) => toTell(station.position.setup, report))
      .map(({ whom }) => whom)
  return { station, reportId, order, strip, told }
}

describe('abnormal track on North Central', () => {
  it('[SR6.07/1.a SR6.07/1.note Reading.22] closes only the reported line on a first word, and sends nothing until the place is known', () => {
    const { station } = reported(EAST, null)
    expect(
      [EAST, { ...EAST, line: 'down' as const }].map((on) => stateOfRunningLine(station.position, on)),
    ).toEqual(['lineClosed', null])
    expect(station.refuses(given.caution(EAST))).toEqual(['SR6.07/1.a', 'Reading.22'])
  })

  it('[SR6.07/1.b SR6.07/1.c SR6.07/1.d SR6.07/1.h] records who was told and when, with the TPC only in automatic territory', () => {
    const { station, reportId, told } = reported(HILL, null)
    expect(told()).toEqual([
      'SM at the other end',
      'TLC or Power Controller',
      'Section Controller',
      'Engineering Control',
    ])
    expect(reported(CITY, null).told()).toContain('TPC')
    station.refuses({ type: 'recordTold', reportId, whom: 'TPC' })
    station.must({ type: 'recordTold', reportId, whom: 'Section Controller' })
    expect(station.position.trackReports[0]?.told).toEqual([{ whom: 'Section Controller', at: station.now }])
  })

  it('[SR6.07/1.e SR6.07/1.f] restarts nothing in IBS or automatic territory until all trains have stopped, and takes the Controller’s PN', () => {
    for (const on of [HILL, CITY]) {
      const { station, reportId } = reported(on, '12.600')
      const restart = {
        type: 'restartReportingTrain',
        reportId,
        pnReceived: { pn: '44', from: 'Controller' },
      } as const
      for (const command of [given.caution(on), restart])
        expect(station.refuses(command)).toContain('SR6.07/1.f')
      station.must(given.allStopped(reportId))
      station.must(restart)
      expect(station.books.ledger).toMatchObject([{ kind: 'received', pn: '44', pilot: 'T0' }])
    }
  })

  it('[SR6.07/1.g] shows the memo as outstanding, and takes the exact place from it', () => {
    const { station, reportId, order } = reported(EAST, '245.000')
    const [first, entry] = [order(), station.position.entries]
    expect(JSON.stringify(statementOf({ position: station.position, everyone }).mainLine)).toContain(
      'memo is outstanding',
    )
    station.must(given.memo(reportId, '246.200'))
    expect(JSON.stringify(statementOf({ position: station.position, everyone }).mainLine)).not.toContain(
      'outstanding',
    )
    expect(everyone.isInForce(station.position, entry, first)).toBe(false)
    expect(order().spots).toMatchObject([{ stopKm: 246.2 }])
  })

  it('[SR6.07/1.j Reading.22] works out the slow stretch and the dead stop for each direction, from the ends of a mast’s kilometre', () => {
    const { strip } = reported(WEST, '232/12-14')
    expect(strip()).toBe('start 50, 235 10, 233 stop, 233 10, 231.5 normal')
    expect(strip({ heading: 'inward' })).toBe('start 50, 230 10, 232 stop, 232 10, 233.5 normal')
    expect(reported(EAST, '240.700').strip()).toBe('start 10, 240.7 stop, 240.7 10, 241.2 normal')
  })

  it('[Reading.22] never puts the dead stop behind the train', () => {
    const { station, reportId, order, strip } = reported(CITY, '0.300')
    station.must(given.allStopped(reportId))
    expect(strip()).toBe('0 stop, 0 10, 0.3 normal')
    expect(order().spots[0]?.orders.join(' ')).toMatch(
      /DO NOT START from Demopuram.*When you go on, keep to 10 km\/h until the train is past km 0.300/,
    )
  })

  it('[Reading.22] needs a fresh inspection when the memo names another place, but not when it narrows the same one', () => {
    for (const [km, phase] of [
      ['245.400', 'footplated'],
      ['250.400', 'reported'],
    ] as const) {
      const { station, reportId, order } = reported(EAST, '245/12')
      station.must(given.inspect(reportId))
      order({ run: 'footplate' })
      station.must(given.memo(reportId, km))
      expect(station.position.trackReports).toMatchObject([{ phase }])
    }
  })

  it('[Precaution.5] ends a caution order for good when another report is made on its line', () => {
    const { station, order } = reported(EAST, '245.400')
    const [first, entry] = [order(), station.position.entries]
    expect(everyone.isInForce(station.position, entry, first)).toBe(true)
    const second = station.report(EAST, '249.000')
    expect(station.position.trackReports[1]?.lastOrder).toMatchObject({ entry })
    station.refuses({ type: 'reportPassed', reportId: second, train: 'T2', note: '' })
    station.must(given.inspect(second, true))
    station.must(given.certify(second, 'normal'))
    expect(everyone.isInForce(station.position, entry, first)).toBe(false)
  })

  it('[SR6.07/1.j] stops a train 500 m or seven masts short in automatic territory', () => {
    const { station, reportId, order } = reported(CITY, '12.600')
    station.must(given.allStopped(reportId))
    const [spot] = order().spots
    expect(spot).toMatchObject({ entryKmph: null, stopKm: 12.1, overKmph: 10 })
    expect(spot?.orders.join(' ')).toMatch(
      /word of the TLC.*at km 12.100, which is at least 500 m.*within 7 OHE masts.*only if you find the track safe/,
    )
  })

  it('[SR6.07/1.j] lists several reports in the order the train meets them, with the lower speed where they overlap', () => {
    const { station, order, strip } = reported(EAST, '249.000')
    const restricted = station.report(EAST, '246.500')
    station.must(given.inspect(restricted, true))
    station.must(given.certify(restricted, 30, '246.500-247.500'))
    expect(strip()).toBe('start 50, 246.5 30, 247 10, 249 stop, 249 10, 249.5 normal')
    expect(order().spots.map(({ km }) => km)).toEqual(['246.500-247.500', '249.000'])
    expect(order({ heading: 'inward' }).spots.map(({ km }) => km)).toEqual(['249.000', '246.500-247.500'])
  })

  it('[SR6.07/1.k] sends later trains in the same way, though the first found nothing', () => {
    const { station, reportId, strip } = reported(EAST, '245.400')
    const first = strip()
    station.must({ type: 'reportPassed', reportId, train: 'T2', note: '' })
    expect(strip()).toBe(first)
  })

  it('[SR6.07/1.i] needs the inspection, then the footplate run, then a stated speed, which stays until it is lifted', () => {
    const { station, reportId, strip } = reported(EAST, '245.400')
    expect(station.refuses(given.certify(reportId, 45))).toContain('SR6.07/1.i')
    station.must(given.inspect(reportId))
    expect(station.refuses(given.certify(reportId, 45))).toContain('SR6.07/1.i')
    expect(strip({ run: 'footplate' })).toBe('start normal, 243.4 30, 245.9 normal')
    expect(strip({ run: 'footplate', poorVisibility: true })).toBe('start normal, 243.4 10, 245.9 normal')
    station.refuses(given.certify(reportId, null))
    station.must(given.certify(reportId, 45))
    expect(strip()).toBe('start normal, 245.4 45, 245.4 normal')
    station.must({ type: 'liftTrackRestriction', reportId, engineer: 'E. Example' })
    expect(station.position.trackReports).toEqual([])
  })

  it('[SR6.07/1.l Reading.20] lets only the footplate run over unsafe track, after an inspection that finds nothing, and with the dead stop', () => {
    const { station, reportId, strip } = reported(EAST, '245.400')
    station.must(given.unsafe(reportId))
    expect(station.refuses(given.caution(EAST, { run: 'footplate' }))).toContain('SR6.07/1.l')
    station.must(given.inspect(reportId))
    expect(strip({ run: 'footplate' })).toContain('245.4 stop')
    expect(station.refuses(given.caution(EAST))).toContain('SR6.07/1.l')
  })

  it('[Reading.21] bars trains once a fault is seen, until the certificate', () => {
    const { station, reportId } = reported(EAST, '245.400')
    station.must(given.inspect(reportId, true))
    expect(station.refuses(given.caution(EAST))).toContain('Reading.21')
    station.must(given.certify(reportId, 'normal'))
    expect(stateOfRunningLine(station.position, EAST)).toBeNull()
  })

  it('[Precaution.14] withdraws a report made against the wrong line, but not once its memo is in', () => {
    const { station, reportId } = reported(EAST, null)
    const withdrawal = {
      type: 'withdrawTrackReport',
      reason: 'It was the Down line',
      wrongLine: true,
    } as const
    station.must({ ...withdrawal, reportId })
    expect(station.lastLine.irregular).toBe(true)
    const second = station.report(EAST, null)
    station.must(given.memo(second, '245.400'))
    expect(station.refuses({ ...withdrawal, reportId: second })).toEqual(['Precaution.14'])
  })
})

describe('abnormal track on South Central', () => {
  function withMemo() {
    const report = reported(WEST, null, 'scr-track')
    report.station.must(given.memo(report.reportId, '232.400'))
    return report
  }

  it('[SR6.07.1.a SR6.07.1.b] lets nothing move from either end until the memo is in', () => {
    const { station } = reported(WEST, '232.400', 'scr-track')
    for (const heading of ['outward', 'inward'] as const)
      expect(station.refuses(given.caution(WEST, { heading }))).toEqual(['SR6.07.1.b'])
  })

  it('[SR6.07.1.c] has its own list of those to tell', () => {
    expect(withMemo().told()).toEqual([
      'SM at the other end',
      'JE/SE (P.Way)',
      'Assistant Engineer',
      'Divisional Engineer',
      'Chief Controller',
      'DOM',
    ])
  })

  it('[SR6.07.1.d] sends the engineer by rail to a dead stop, and needs no footplate run', () => {
    const { station, reportId, order } = withMemo()
    expect(order({ run: 'engineerByRail' })).toMatchObject({
      follows: { clause: 'SR6.07.1.d' },
      spots: [{ stopKm: 232.4, overKmph: null }],
    })
    station.must(given.inspect(reportId))
    station.refuses(given.caution(WEST, { run: 'footplate' }))
    station.must(given.certify(reportId, 'normal'))
  })

  it('[SR6.07.1.e] stops trains dead until one has passed, and then passes them at 10 km/h, with no other figure', () => {
    const { station, reportId, strip } = withMemo()
    expect([strip(), strip()]).toEqual(Array(2).fill('start normal, 232.4 stop, 232.4 10, 232.4 normal'))
    station.must({ type: 'reportPassed', reportId, train: 'T2', note: '' })
    expect(strip()).toBe('start normal, 232.4 10, 232.4 normal')
  })

  it('[SR6.07.1.f] lets nothing over unsafe track, not even the engineer', () => {
    const { station, reportId } = withMemo()
    station.must(given.unsafe(reportId))
    for (const run of ['train', 'engineerByRail'] as const)
      expect(station.refuses(given.caution(WEST, { run }))).toContain('SR6.07.1.f')
  })
})
