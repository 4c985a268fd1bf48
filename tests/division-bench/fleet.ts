// The simulated stations. Their journal is made once by the real commands, and each has it under its own code, key and hashes.
import { digestOf } from '../../src/division/signatures'
import { openDivision } from '../../src/division/division'
import type { Place } from '../../src/division/store/open'
import { makeCode, redeem } from '../../src/division/tablets/codes'
import { readEntryLine } from '../../src/journal/format/backup'
import { NO_PREVIOUS, type RawEntry } from '../../src/journal/format/row'
import { PRACTICE_SETUP } from '../../src/practice/station'
import { work } from '../bench/years'
import { SimulatedTablet } from '../support/simulated-tablet'

const template: RawEntry[] = []
work(400, (line) => template.push(...[readEntryLine(line) ?? []].flat()))

/** So that both histories end with a pilot out, and the division's page has as much to show. */
const departureFrom = (least: number) =>
  template.find(({ number, text }) => number >= least && text.includes('"type":"pilotLeft"'))?.number ?? NaN

export const SHORT = departureFrom(18)
export const LONG = departureFrom(SHORT * 10)

export interface Upload {
  route: string
  body: string
  headers: Record<string, string>
}

export class Station {
  readonly code: string
  private readonly tablet: SimulatedTablet

  constructor(index: number, serverKey: string) {
    this.code = `S${String(index).padStart(4, '0')}`
    this.tablet = new SimulatedTablet(
      () => Promise.reject(new Error('It only signs')),
      serverKey,
      digestOf(this.code),
    )
  }

  get key() {
    return this.tablet.signer.key
  }

  journal(last: number): RawEntry[] {
    let previous = NO_PREVIOUS
    return template.slice(0, last).map(({ number, text: shared }) => {
      const text = shared
        .replace(/"previous":"\w{64}"/, `"previous":"${previous}"`)
        .replace(/"key":"\w{64}"/, `"key":"${this.key}"`)
        .replace(`"code":"${PRACTICE_SETUP.code}"`, `"code":"${this.code}"`)
      previous = digestOf(text)
      return { number, text, hash: previous }
    })
  }

  upload(after: number, last: number): Upload {
    const body = this.tablet.fileOf(this.journal(last), after, last, {
      code: this.code,
      station: `Sample ${this.code}`,
    })
    return { route: 'entries', body, headers: this.tablet.headersFor('entries', body) }
  }
}

export async function enrolFleet(place: Place, count: number) {
  const division = await openDivision(place)
  const serverKey = division.signer.key
  const stations = Array.from({ length: count }, (_, index) => new Station(index + 1, serverKey))
  for (const { code: station, key } of stations)
    await redeem(division, key, {
      purpose: 'join',
      station,
      code: await makeCode(division, station, 'join', 'bench'),
    })
  await division.store.destroy()
  return { stations, serverKey }
}

export const post = (
  origin: string,
  { route, body, headers }: Upload,
  signal = AbortSignal.timeout(60_000),
) => fetch(`${origin}/division/${route}`, { method: 'POST', body, headers, signal })

export const AT_ONCE = 16

export async function eachOf<Item>(items: readonly Item[], one: (item: Item) => Promise<unknown>) {
  const left = items.values()
  const worker = async () => {
    for (const item of left) await one(item)
  }
  await Promise.all(Array.from({ length: AT_ONCE }, worker))
}
