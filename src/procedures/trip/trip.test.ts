import { describe, expect, it } from 'vitest'
import { arrive, depart, fail, freshPn, permit, send } from '../../../tests/support/commands'
import {
  askFor,
  codeOf,
  LEAVE,
  OTHER_KEY,
  permission,
  REACH,
  report,
  scan,
  TestDevice,
  tripOf,
} from '../../../tests/support/device'
import { section, TestStation } from '../../../tests/support/station'
import { COAL, SERIES, Yard } from '../../../tests/support/yard'
import { readCode } from '../../exchange/code'
import { CODE_LIMITS } from '../../exchange/packing'
import { hashOf } from '../../journal/format/hash'
import type { Command, Recorded } from '../../kernel/registry'
import { inEnglish } from '../../messages/phrase'
import { STATION } from '../../station/lines'
import { spokenIn } from '../compare/public'
import { endedSchema } from './ended'
import { recordOfTrip } from './record'

const take = (source: string): Command => ({ type: 'takeTrip', source })
const END: Command = { type: 'closeTrip', reason: 'Relieved' }
const papersOf = ({ fact }: Recorded) => ('papers' in fact ? fact.papers : [])

function sent(to: string, yard: TestStation = new Yard(), boundFor = to) {
  const entry = yard.must(send('T1', to, { boundFor }))
  return { yard, entry, phone: new TestDevice('P. Sample').work(take(codeOf(entry))) }
}

describe('taking a trip', () => {
  it('[Precaution.17] learns the station’s key once, and refuses a used, practice or wrongly signed code', () => {
    const { yard, entry, phone } = sent('coal')
    phone.must(END)
    const next = yard.must(send('T2', 'cement'))
    const why = (code: string) => phone.give(take(code)).refusals.map(({ reason }) => inEnglish(reason))
    expect(why(codeOf(entry))).toEqual(['Authority A-0001 has already been used on this device.'])
    expect(why(codeOf(next, undefined, true))[0]).toMatch(/from practice/)
    expect(why(codeOf(next, OTHER_KEY))[0]).toMatch(/not signed by the tablet of Demopuram/)
    expect(why(codeOf(next))).toEqual([])
  })

  it('[Precaution.17] learns a new key only on purpose, and between trips', () => {
    const { yard, phone } = sent('coal')
    const forget: Command = { type: 'forgetStation', reason: 'Tablet replaced' }
    phone.refuses(forget)
    phone.work(END, forget, take(codeOf(yard.must(send('T2', 'cement')), OTHER_KEY)), END)
    expect(phone.refuses(take(codeOf(yard.must(send('T3', 'power')))))).toEqual(['Precaution.17'])
  })

  it('[Precaution.17] serves two stations, each with its own key and its own A-0001', () => {
    const { yard, entry, phone } = sent('coal')
    const other = new TestStation([COAL, section('ash')], { name: 'Samplegarh' })
    const [first, second] = [other.must(send('T3', 'coal')), other.must(send('T4', 'ash'))]
    expect(tripOf(first).serial).toBe(tripOf(entry).serial)
    phone.work(END, take(codeOf(first, OTHER_KEY)), END)
    for (const code of [codeOf(entry), codeOf(first, OTHER_KEY), codeOf(second, '44'.repeat(32))])
      expect(phone.refuses(take(code))).toEqual(['Precaution.17'])
    phone.work(take(codeOf(yard.must(send('T2', 'cement')))), END)

    const forget = { type: 'forgetStation', reason: 'Tablet replaced' } as const
    phone.refuses(forget)
    phone.must({ ...forget, station: 'Samplegarh' })
    expect(phone.position.stations).toMatchObject([{ name: 'Demopuram' }])
    phone.must(take(codeOf(second, '44'.repeat(32))))
  })

  it('[XVII.II.v] takes a block-worked trip from a code, once, and gives one back', () => {
    const { yard, entry, phone } = sent('port', new Yard([section('port', { system: 'block' })]))
    expect(phone.position.working?.trip).toMatchObject({ serial: '', pn: null })
    phone.work(LEAVE, REACH, report('15'))
    yard.must(depart(entry.number, 'port'))
    yard.must(arrive(entry.number, 'port'))
    expect(yard.must(scan(yard, phone.code)).fact).toMatchObject({ forPilot: entry.number })
    expect(phone.work(END).refuses(take(codeOf(entry)))).toEqual(['Precaution.17'])
  })

  it('files each ended trip, with the same code as it had then', () => {
    const { yard, phone } = sent('coal')
    const first = phone.work(LEAVE, REACH, report(), END).code
    phone.work({ type: 'passDeviceOn', name: 'D. Specimen' }, take(codeOf(yard.must(send('T2', 'cement')))))
    const codes = [first, phone.work(END).code]
    expect(phone.position.formerHolders).toEqual(['P. Sample'])
    const { ledger, diary } = phone.books
    const records = diary
      .flatMap((line) => endedSchema.safeParse(line).data ?? [])
      .map(({ entry, tripEnded }) => recordOfTrip(phone.device, tripEnded, spokenIn(ledger, diary), entry))
    expect(codes.map(readCode)).toMatchObject(records.map((payload) => ({ payload })))
    expect(records.map(({ name, spoken }) => [name, spoken.length])).toEqual([
      ['P. Sample', 2],
      ['D. Specimen', 1],
    ])
  })

  it('takes a typed trip, and learns no key from it', () => {
    const source = tripOf(new Yard().must(send('T1', 'coal')))
    const { position } = new TestDevice('P. Sample').work({ type: 'takeTrip', source })
    expect(position).toMatchObject({ device: { station: null }, working: { phase: 'ready', signedBy: null } })
  })

  it('fits the longest line into one QR code, by leaving the cautions to the paper', () => {
    const line = Array.from({ length: 12 }, (_, index) =>
      section(`m${index}`, {
        from: index === 0 ? STATION : `m${index - 1}`,
        cautions: [{ km: `${index}/4`, speedKmph: 10, reason: hashOf(String(index)) }],
      }),
    )
    const { entry } = sent('m0', new Yard(line), 'm11')
    expect(codeOf(entry).length).toBeLessThanOrEqual(CODE_LIMITS.qrCharacters)
    expect(tripOf(entry).sections.map(({ cautions }) => cautions)).toEqual(line.map(() => null))
  })
})

describe('the in-charge’s device', () => {
  it('[XVII.B.4.iii] writes the return authority only on the SM’s PN, worded as the station’s copy', () => {
    const { yard, entry, phone } = sent('coal')
    phone.work(LEAVE, REACH, report())
    expect(phone.refuses(LEAVE)).toContain('XVII.B.4.iii')
    phone.must(askFor(STATION))
    expect(phone.refuses(permission(''))).toEqual(['XVII.B.4.ii'])
    expect(phone.refuses({ ...permission(), lastMove: null })).toEqual(['XVII.B.4.iii'])

    yard.must(depart(entry.number, 'coal'))
    yard.must(arrive(entry.number, 'coal'))
    const lastMove = { from: STATION, to: '0', at: yard.now }
    phone.now = yard.now
    const [theirs] = papersOf(yard.must(permit(entry.number, STATION, { pn: '63', means: 'vhf' })))
    const [ours] = papersOf(phone.must({ ...permission('63'), lastMove }))
    expect(ours?.kind).toBe('authority')
    expect(ours).toEqual({ ...theirs, use: 'written', serial: null })
  })

  it('[XVII.II.iv] waits for the operating in-charge, where it is that person who permits', () => {
    const { phone } = sent('power')
    const { refusals } = phone.work(LEAVE, REACH, report(), askFor(STATION)).give(LEAVE)
    expect(refusals.map(({ reason }) => inEnglish(reason))).toEqual([
      'The operating in-charge has not permitted it.',
    ])
  })

  it('[XVII.III.ii] asks for one section at a time', () => {
    const { phone } = sent('mine-1', new Yard(SERIES), 'mine-3')
    phone.work(LEAVE, REACH, report())
    expect(phone.refuses(askFor('2'))).toContain('XVII.III.ii')
    phone.work(askFor('1'), permission(), LEAVE, REACH)
    expect(phone.position.working).toMatchObject({ at: '1', phase: 'arrived' })
  })

  it('[XVII.A.1.iii] comes back from a One Pilot Only siding on the authority that it holds', () => {
    const { phone } = sent('cement')
    expect(phone.work(LEAVE, REACH, LEAVE, REACH).phase).toBe('home')
    expect(phone.books.ledger.map(({ kind }) => kind)).toEqual(['received'])
  })

  it('[XVII.I.7] asks how the train is made up before the way back of a round trip', () => {
    const { phone } = sent('cement')
    expect(phone.work(LEAVE, REACH).refuses({ ...LEAVE, formation: null })).toEqual(['XVII.I.7'])
    phone.must({ ...LEAVE, formation: { lastVehicle: '86091510017', propulsion: 'pushing' } })
    expect(phone.position.working).toMatchObject({
      lastVehicle: '86091510017',
      stages: [{ propulsion: 'pushing' }],
    })
  })

  it('does not wait for a written authority while it holds the way back', () => {
    const { phone } = sent('cement')
    expect(phone.work(LEAVE, REACH, { type: 'noteNoCommunication' }, LEAVE).phase).toBe('running')
  })

  it('names a changed engine on the next authority', () => {
    const { phone } = sent('coal')
    phone.work(LEAVE, REACH, report(), { type: 'noteEngine', engine: '40129' }, askFor(STATION))
    expect(JSON.stringify(papersOf(phone.must(permission())))).toContain('40129')
  })

  it('[XVII.I.7] gives no PN for a train that is not complete', () => {
    const { phone } = sent('coal')
    phone.work(LEAVE, { ...REACH, complete: false }).refuses(report())
    expect(phone.phase).toBe('incomplete')
  })

  it('[XVII.O.iii] gets the siding’s memo before going in, and gives it back on leaving', () => {
    const { phone } = sent('coal', new Yard([{ ...COAL, ownEngines: true }]))
    expect(phone.work(LEAVE).refuses(REACH)).toEqual(['XVII.O.iii'])
    phone.work({ type: 'noteMemo' }, REACH, report())
    expect(phone.refuses({ type: 'noteMemo' })).toEqual(['XVII.O.iii'])
    phone.work(askFor(STATION), permission())
    expect(phone.refuses(LEAVE)).toEqual(['XVII.O.iii'])
    expect(phone.work({ type: 'noteMemo' }, LEAVE).phase).toBe('running')
  })

  it('[XVII.O.iv] does not ask to return until shunting is reported over, even after a failure', () => {
    const { phone } = sent('coal')
    phone.work(LEAVE, REACH, report(), { type: 'enterShuntingPn', pn: freshPn() })
    phone.work({ type: 'noteNoCommunication' }, { type: 'noteInTouch' }).refuses(askFor(STATION))
    phone.must({ type: 'reportShuntingOver', pn: freshPn(), means: 'vhf', sectionClear: true })
    expect(phone.work(askFor(STATION)).phase).toBe('asking')
  })

  it('[XVII.B.6.ii] waits for the SM’s written authority when there is no communication', () => {
    const { phone } = sent('coal')
    phone.work(LEAVE, REACH, { type: 'noteNoCommunication' })
    for (const command of [LEAVE, askFor(STATION), permission()])
      expect(phone.refuses(command)).toEqual(['XVII.B.6.ii'])
    phone.must({
      type: 'takeWrittenAuthority',
      serial: 'A-0002',
      inHand: true,
      lastVehicle: 'LE',
      propulsion: 'pushing',
    })
    expect(phone.position.working?.stages).toMatchObject([{ to: STATION, propulsion: 'pushing' }])
    expect(phone.work(LEAVE, REACH).phase).toBe('home')
  })

  it('goes out and back with nobody to tell on a red-ink authority', () => {
    const yard = new Yard()
    yard.must(fail('coal'))
    expect(sent('coal', yard).phone.work(LEAVE, REACH, LEAVE, REACH).phase).toBe('home')
  })

  it('can give none of the station’s permissions, and the station none of its steps', () => {
    const { yard, phone } = sent('coal')
    for (const { refusals } of [phone.give(send('T2', 'coal')), yard.give(LEAVE)])
      expect(refusals.map(({ reason }) => inEnglish(reason))).toEqual(['That cannot be done on this device.'])
  })
})
