import { describe, expect, it } from 'vitest'
import { arrive, byPn, correct, depart, particulars, permit, send } from '../../../tests/support/commands'
import {
  admit,
  askFor,
  codeOf,
  dispatch,
  LEAVE,
  OTHER_KEY,
  permission,
  POSTING,
  REACH,
  report,
  scan,
  TestDevice,
} from '../../../tests/support/device'
import { MORNING } from '../../../tests/support/station'
import { Yard } from '../../../tests/support/yard'
import type { RecordPayload } from '../../exchange/payloads'
import { inEnglish } from '../../messages/phrase'
import { STATION } from '../../station/lines'
import { MINUTE_MS } from '../../station/time'
import { asKnownHere, compare, type Ours } from './differences'

/** A trip to the coal siding and back. The SM gives PN 63 for the return, and the in-charge writes what was heard. */
function trip(heard: string, { key = undefined as string | undefined, clockMs = 0, reach = REACH } = {}) {
  const yard = new Yard()
  const entry = yard.must(send('T1', 'coal'))
  const phone = new TestDevice('In-charge of T1', null, yard.now - 2 * MINUTE_MS)
  phone.work({ type: 'takeTrip', source: codeOf(entry, key) }, LEAVE, REACH, report('41'))
  yard.must(depart(entry.number, 'coal'))
  yard.must(arrive(entry.number, 'coal', { vouching: byPn('41') }))
  yard.must(send('T2', 'cement', { pn: '85' }))
  yard.must(permit(entry.number, STATION, { pn: '63' }))
  phone.now += clockMs
  phone.work(askFor(STATION), permission(heard), LEAVE, reach)
  return { yard, phone, id: entry.number }
}

function compared(yard: Yard, { code }: TestDevice) {
  const { fact } = yard.must(scan(yard, code))
  if (fact.type !== 'recordCompared') throw new Error('Nothing was compared')
  return {
    agreed: fact.comparison.agreed,
    differences: fact.comparison.differences.map((one) => inEnglish(one)),
  }
}

describe('scanning an in-charge’s code', () => {
  it('[Precaution.18 Reading.23] frees nothing, and stands for the signature once the SM confirms', () => {
    const { yard, phone, id } = trip('63')
    const byDevice = arrive(id, STATION, { vouching: { by: 'device' } })
    expect(yard.refuses(byDevice)).toContain('Reading.23')
    expect(compared(yard, phone)).toEqual({ agreed: 3, differences: [] })
    expect(yard.held.coal).toEqual(['T1'])
    yard.must(byDevice)
    expect(yard.held.coal).toBeUndefined()
  })

  it('[Reading.23] does not stand for the signature when it names another last vehicle', () => {
    const { yard, phone, id } = trip('63', { reach: { ...REACH, lastVehicle: '86091510017' } })
    expect(compared(yard, phone).differences).toEqual([expect.stringContaining('last vehicle 86091510017')])
    expect(yard.refuses(arrive(id, STATION, { vouching: { by: 'device' } }))).toContain('Reading.23')
    expect(yard.held.coal).toEqual(['T1'])
  })

  it('[Precaution.18] records a misheard PN, and leaves the ledger as it was', () => {
    const { yard, phone } = trip('36')
    const { ledger } = yard.books
    const difference = 'Permission back from Coal Siding: the device has PN 36, and the station 63.'
    expect(compared(yard, phone)).toEqual({ agreed: 2, differences: [difference] })
    expect(yard.lastDiaryLine.text).toContain(difference)
    expect(yard.books.ledger).toEqual(ledger)
  })

  it('names the pilot that an overheard PN was meant for', () => {
    const { yard, phone } = trip('85')
    expect(compared(yard, phone).differences).toEqual([
      expect.stringMatching(/The station gave PN 85 at \d\d:\d\d for T2/),
    ])
  })

  it('shows times that are more than five minutes apart', () => {
    const { yard, phone } = trip('63', { clockMs: 20 * MINUTE_MS })
    expect(compared(yard, phone).differences).toEqual([
      expect.stringMatching(/^The device has the arrival at .* does not fit the register/),
      expect.stringMatching(/^Permission back from Coal Siding: the device has .*\d\d:\d\d, and the station/),
    ])
  })

  it('[Precaution.17] refuses the record of a trip that another tablet gave', () => {
    const { yard, phone } = trip('63', { key: OTHER_KEY })
    expect(yard.refuses(scan(yard, phone.code))).toEqual(['Precaution.17'])
  })

  it('compares an operating in-charge’s day', () => {
    const yard = new Yard()
    const post = new TestDevice('O. Example', POSTING, yard.now)
    yard.must(
      send('T1', 'power', { pn: '63', operatingInCharge: { name: 'O. Example', pn: '41', yardClear: true } }),
    )
    post.must(admit('T1', particulars('T1').engine, '14', '63'))
    expect(compared(yard, post)).toEqual({
      agreed: 1,
      differences: [expect.stringContaining('the device has PN 14, and the station 41')],
    })
  })
})

describe('comparing an operating in-charge’s day', () => {
  const { engine } = particulars('T1')
  const consent = (pn: string) => ({ name: 'O. Example', pn, yardClear: true })

  /** The station sends a pilot in and lets it out. The device has its own number for the engine. */
  function day(theirs: string, { back = true, heard = '64' } = {}) {
    const yard = new Yard()
    const post = new TestDevice('O. Example', POSTING, yard.now)
    const id = yard.must(send('T1', 'power', { pn: '63', operatingInCharge: consent('41') })).number
    post.must(admit('T1', theirs, '41', '63'))
    yard.must(depart(id, 'power'))
    yard.must(arrive(id, 'power'))
    post.must({ type: 'recordInYard', visitorId: 2, complete: true, confirmedBy: 'P. Sample' })
    post.now = yard.now += 60 * MINUTE_MS
    yard.must(permit(id, STATION, { pn: '64', operatingInCharge: consent('42') }))
    if (back) post.must(dispatch(2, '42', heard))
    return { yard, post, id }
  }

  it('lists the station’s PNs after the device’s last', () => {
    const { yard, post } = day(engine, { back: false })
    expect(compared(yard, post)).toEqual({
      agreed: 2,
      differences: ['64', '42'].map((pn): unknown => expect.stringContaining(`the station has PN ${pn}`)),
    })
    expect(compared(yard, new TestDevice('O. Example', POSTING, yard.now)).differences).toHaveLength(4)
  })

  it('finds one difference when the two ends have different engines, and still finds a misheard PN', () => {
    const differs: unknown = expect.stringContaining(`the device has engine 27367, and the station ${engine}`)
    const right = day('27367')
    expect(compared(right.yard, right.post)).toEqual({ agreed: 4, differences: [differs] })
    const { yard, post } = day('27367', { heard: '46' })
    expect(compared(yard, post)).toEqual({
      agreed: 3,
      differences: [differs, expect.stringContaining('the device has PN 46, and the station 64')],
    })
  })

  it('finds one difference when one end has corrected the engine, and none when both have', () => {
    const { yard, post, id } = day(engine)
    yard.must(correct(id, 'engine', '27367'))
    expect(compared(yard, post)).toEqual({
      agreed: 4,
      differences: [expect.stringContaining(`the device has engine ${engine}, and the station 27367`)],
    })
    post.must(correct(2, 'engine', '27367'))
    expect(compared(yard, post)).toEqual({ agreed: 4, differences: [] })
  })

  it('records a second scan only if it finds something else', () => {
    const { yard, post } = day(engine, { heard: '46' })
    const command = scan(yard, post.code)
    const { fact: earlier } = yard.must(command)
    if (earlier.type !== 'recordCompared') throw new Error('Nothing was compared')
    expect(yard.give({ ...command, earlier })).toMatchObject({ entries: [], refusals: [] })
    const ours = command.ours.map((line) => (line.pn === '64' ? { ...line, pn: '46' } : line))
    expect(yard.must({ ...command, ours, earlier }).fact).toMatchObject({
      comparison: { agreed: 4, differences: [] },
    })
  })
})

describe('comparing a trip that goes by its engine', () => {
  const line = {
    section: 'Port',
    direction: 'outward',
    occasion: 'arrival',
    side: 'given',
    pn: '41',
  } as const
  const theirs = { ...line, trip: '27367', at: MORNING }
  const record: RecordPayload = {
    kind: 'record',
    practice: false,
    role: 'pilot-in-charge',
    name: 'B. Example',
    stationKey: null,
    subject: '27367',
    since: MORNING,
    until: MORNING,
    spoken: [theirs],
    home: null,
  }
  const ours = (trip: string): Ours[] => [
    { ...theirs, trip, side: 'received', pilot: 'T1' },
    { ...line, trip, occasion: 'permission', pn: '63', at: MORNING + 60 * MINUTE_MS, pilot: 'T1' },
  ]
  const keysIn = (...given: Parameters<typeof compare>) => compare(...given).differences.map(({ key }) => key)

  it('lists the station’s later PNs until the trip is home', () => {
    const home = { at: MORNING, leftAt: null, complete: true, lastVehicle: 'LE' }
    expect(keysIn(record, ours('27367'))).toEqual(['compare.onlyStation'])
    expect(keysIn({ ...record, home }, ours('27367'))).toEqual([])
  })

  it('knows the trip under the station’s number for the engine', () => {
    expect(asKnownHere(record, ours('27376')).subject).toBe('27376')
    expect(keysIn(record, ours('27376'))).toEqual(['compare.engine', 'compare.onlyStation'])
  })
})
