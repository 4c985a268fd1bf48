import { STATION } from '../../src/station/lines'
import { MINUTE_MS } from '../../src/station/time'
import { LIGHT_ENGINE } from '../../src/station/vehicles'
import { arrive, depart, fail, permit, send, stray } from './commands'
import { enterRake } from './rakes'
import { reportLeft } from './securing'
import { rowsOf } from './simulated-tablet'
import { section, TestStation } from './station'
import type { TestDivision } from './division'

/** A station with something for the office to see. */
export class BusyStation extends TestStation {
  constructor() {
    super([
      section('coal', { name: 'Coal Siding', freeHours: 5, usualMinutes: 20 }),
      section('cement', { name: 'Cement Siding', system: 'one-pilot', usualMinutes: 90 }),
      section('port', { name: 'Port Siding' }),
      section('mine', { name: 'Mine Siding' }),
    ])
  }

  wait(minutes: number) {
    this.now += minutes * MINUTE_MS
    return this
  }

  goOut(train: string, to: string, changes: Parameters<typeof send>[2] = {}) {
    const pilot = this.must(send(train, to, changes)).number
    this.must(depart(pilot, to))
    return pilot
  }

  /** There and back, leaving the rake in the coal siding. Gives the rake's number. */
  placeRake(name: string) {
    const rake = this.must(enterRake(name)).number
    const pilot = this.goOut(name, 'coal')
    this.wait(15).must(arrive(pilot, 'coal'))
    this.must(permit(pilot, STATION, { lastVehicle: LIGHT_ENGINE }))
    this.wait(15).must(arrive(pilot, STATION))
    return rake
  }

  /** A rake on free time, wagons not secured, an irregularity, a failure, and a pilot just gone. */
  haveBadDay() {
    this.placeRake('BOXN/E')
    this.must(reportLeft('port'))
    this.must(stray('BTPN', 'mine'))
    this.must(fail('port'))
    this.goOut('BCN/E', 'cement', { engine: '31402', pn: '7391', wagons: ['22091912345 SC BOXNHL CC 70'] })
    return this
  }
}

/** Joins a tablet, which sends these books up to `last`. */
export async function sendAs(
  at: TestDivision,
  code: string,
  name: string,
  books: TestStation,
  last?: number,
) {
  const tablet = await at.joined(code)
  const upload = (upTo?: number) => tablet.upload(rowsOf(books.entries), 0, upTo, { station: name, code })
  await upload(last)
  return { tablet, upload }
}
