import { describe, expect, it } from 'vitest'
import { freshPn, send } from '../../../tests/support/commands'
import {
  agreeToCancel,
  askFor,
  codeOf,
  LEAVE,
  permission,
  REACH,
  report,
  rewrite,
  TestDevice,
  tripOf,
} from '../../../tests/support/device'
import { refusedFor, spoilEach } from '../../../tests/support/spoil'
import { section } from '../../../tests/support/station'
import { POWER, Yard } from '../../../tests/support/yard'
import { readCode } from '../../exchange/code'
import type { Trip, TripSection } from '../../exchange/payloads'
import type { Recorded } from '../../kernel/registry'
import { inEnglish } from '../../messages/phrase'
import { STATION } from '../../station/lines'
import { SYSTEMS } from '../../station/setup'
import { MINUTE_MS, timeOf } from '../../station/time'
import { everyone } from '..'
import type { TripCommand } from './commands'

type System = TripSection['system']

const SENT = tripOf(new Yard().must(send('T1', 'coal')))
const scanned = (to: string, yard = new Yard(), boundFor = to) =>
  new TestDevice('P. Sample').work({
    type: 'takeTrip',
    source: codeOf(yard.must(send('T1', to, { boundFor }))),
  })

function lineOf(...systems: System[]) {
  const sections = systems.flatMap((system, index) =>
    SENT.sections.slice(0, 1).map((one) => ({
      ...one,
      id: String(index),
      from: index ? String(index - 1) : STATION,
      name: `Place ${index}`,
      system,
    })),
  )
  return { sections, boundFor: String(systems.length - 1), red: false, pushing: [] }
}
const typed = (systems: System[], more: Partial<Trip> = {}) =>
  new TestDevice('P. Sample').work({ type: 'takeTrip', source: { ...SENT, ...lineOf(...systems), ...more } })
const amend = (...systems: System[]) =>
  ({
    type: 'amendTrip',
    ...lineOf(...systems),
    pn: '',
    serial: '',
    paperCoversIt: true as boolean,
    willTellSm: true as boolean,
  }) as const satisfies TripCommand

function authorityIn({ fact }: Recorded) {
  const [paper] = 'papers' in fact ? fact.papers : []
  if (paper?.kind !== 'authority') throw new Error('That entry wrote no authority')
  return paper
}
const inForce = ({ position }: TestDevice, entry: Recorded) =>
  everyone.isInForce(position, entry.number, authorityIn(entry))
const lastLine = ({ books }: TestDevice) =>
  books.diary.map((line) => ({ ...line, text: inEnglish(line.text) })).at(-1)

describe('writing an authority again', () => {
  const asking = () => scanned('coal').work(LEAVE, REACH, report(), askFor(STATION))

  it('[Reading.2] keeps the SM’s PN, takes a new number each time, and cancels the old paper', () => {
    const phone = asking()
    const first = phone.must({ ...permission('28'), serial: 'A-0002' })
    const again = { ...rewrite(), engine: SENT.engine, serial: 'A-0002' }
    const second = phone.must({ ...again, lastVehicle: '86091510017' })
    expect(authorityIn(second)).toMatchObject({
      serial: 'A-0002/R1',
      blanks: { pn: '28', lastVehicle: '86091510017' },
      notes: [expect.stringContaining('No. A-0002 is cancelled')],
    })
    expect(lastLine(phone)).toMatchObject({ about: first.number, cancels: ['A-0002'] })
    expect(phone.position.working?.lastVehicle).toBe('86091510017')
    const third = phone.must({ ...again, engine: '40129' })
    expect(authorityIn(third)).toMatchObject({ serial: 'A-0002/R2', blanks: { pn: '28', engine: '40129' } })
    expect([first, second, third].map((entry) => inForce(phone, entry))).toEqual([false, false, true])
    expect(phone.books.ledger.filter(({ pn }) => pn === '28')).toHaveLength(1)
    expect(phone.work(LEAVE).position.working?.trip.engine).toBe('40129')
    phone.refuses(again)
  })

  it('needs the old paper back and every blank filled, and is only for a paper written here', () => {
    refusedFor(scanned('coal'), rewrite(), 'trip.rewrite.notOurs')
    const phone = asking().work(permission())
    spoilEach(phone, { ...rewrite(), engine: SENT.engine }, [
      [{ paperTakenBack: false }, 'paperWithdrawn'],
      [{ engine: '' }, 'engine'],
      [{ lastVehicle: '' }, 'lastVehicle'],
      [{ means: null }, 'means'],
      [{ lastMove: null }, 'lastMove'],
      [{ lastMove: { from: STATION, to: '0', at: phone.now + 60 * MINUTE_MS } }, 'typed.future'],
      [{ reason: '' }, 'reason'],
    ])
    expect(lastLine(phone)?.text).toContain('as A-0001/R1')
    const operatingInCharge = { pn: freshPn(), from: 'O. Example' }
    const onward = scanned('mine', new Yard([section('mine'), { ...POWER, from: 'mine' }]), 'power')
    onward.work(LEAVE, REACH, report(), askFor('1'), { ...permission(), operatingInCharge })
    spoilEach(onward, { ...rewrite(), operatingInCharge }, [
      [{ operatingInCharge: { pn: '', from: '' } }, 'operatingInCharge'],
    ])
  })

  it('prints the last pilot’s time as the SM read it, though that clock is ahead', () => {
    const phone = asking()
    const at = phone.now + 3 * MINUTE_MS
    const entry = phone.must({ ...permission(), lastMove: { from: STATION, to: '0', at } })
    expect(authorityIn(entry).blanks.lastTime).toBe(timeOf(at))
  })
})

describe('a permission that the SM cancels before it is entered', () => {
  it.each([[[]], [[askFor(STATION)]]])(
    '[Reading.2] takes the in-charge’s PN, and gives no authority',
    (before) => {
      const phone = scanned('coal').work(LEAVE, REACH, report('15'), ...before)
      spoilEach(phone, agreeToCancel(STATION, '16', '28'), [
        [{ to: '' }, 'permittedTo'],
        [{ notMoved: false }, 'notMoved'],
        [{ pn: '15' }, 'refusal.pnSameAsLast'],
        [{ means: null }, 'means'],
      ])
      expect(phone.books.ledger.slice(-2)).toMatchObject([
        { kind: 'given', pn: '16', message: { occasion: 'withdrawn', direction: 'inward' } },
        { kind: 'received', pn: '28', message: { occasion: 'permission', direction: 'inward' } },
      ])
      refusedFor(phone, LEAVE, 'trip.noAuthority')
      refusedFor(phone, agreeToCancel(STATION, '17', '28'), 'refusal.pnSameFromGiver')
      expect(phone.work(askFor(STATION), permission()).phase).toBe('ready')
    },
  )
})

describe('amending a typed trip', () => {
  const standing = ({ phase, position: { working } }: TestDevice) => ({
    phase,
    stages: working?.stages,
    cameBy: working?.cameBy,
  })
  const pairs = SYSTEMS.flatMap((wrong) =>
    SYSTEMS.flatMap((right) => (wrong === right ? [] : [[wrong, right] as const])),
  )

  it.each(pairs)('from %s to %s leaves it as if it had been typed rightly', (wrong, right) => {
    for (const steps of [[], [LEAVE], [LEAVE, REACH]])
      for (const red of [false, true]) {
        const phone = typed([wrong], { red: !red }).work(...steps, { ...amend(right), red })
        expect(standing(phone)).toEqual(standing(typed([right], { red }).work(...steps)))
      }
  })

  it('[XVII.B.4.iii] takes away a way back that a wrong system gave, and asks for the report', () => {
    const phone = typed(['one-pilot']).work(LEAVE, REACH, amend('multiple'))
    expect(lastLine(phone)?.text).toMatch(
      /Was: Demopuram – Place 0, One Pilot Only System\. Now: .*Multiple Pilot System/,
    )
    phone.refuses(LEAVE)
    refusedFor(phone.work(report()), LEAVE, 'trip.noAuthority')
  })

  it('gives a way back only on the in-charge’s word that the paper covers it', () => {
    const phone = typed(['multiple']).work(LEAVE, REACH, report(), askFor(STATION))
    spoilEach(phone, amend('one-pilot'), [[{ paperCoversIt: false }, 'paperCoversIt']])
    expect(phone.work(LEAVE, REACH).phase).toBe('home')
  })

  it('voids a permission entered with no PN, and asks for the PN of the authority from the station', () => {
    const phone = typed(['block'], { pn: null, serial: '' })
    phone.work(LEAVE, REACH, report(), askFor(STATION), { ...permission(), authorityGiven: true })
    spoilEach(phone, { ...amend('multiple'), pn: '63', serial: 'A-0007' }, [[{ pn: '' }, 'theirPn']])
    expect(phone.position.working).toMatchObject({
      phase: 'asking',
      stages: [],
      trip: { pn: '63', serial: 'A-0007' },
    })
    expect(readCode(phone.code)).toMatchObject({
      payload: { subject: 'A-0007', spoken: [{ trip: 'A-0007' }, { trip: 'A-0007', pn: '63' }] },
    })
  })

  it('cancels a paper that was not this in-charge’s to write', () => {
    const phone = typed(['multiple']).work(LEAVE, REACH, report(), askFor(STATION))
    const entry = phone.must(permission())
    expect(inForce(phone.work(amend('in-charge')), entry)).toBe(false)
    expect([phone.phase, lastLine(phone)?.about]).toEqual(['asking', entry.number])
  })

  it('keeps a move already begun, and marks it irregular', () => {
    const phone = typed(['one-pilot']).work(LEAVE, REACH, LEAVE)
    spoilEach(phone, amend('multiple'), [[{ willTellSm: false }, 'willTellSm']])
    expect(lastLine(phone)).toMatchObject({ irregular: true })
    expect(phone.work(REACH).phase).toBe('home')
  })

  it('has an authority written again when its wording has changed', () => {
    const phone = typed(['multiple']).work(LEAVE, REACH, report(), askFor(STATION))
    const entry = phone.must(permission('28'))
    refusedFor(phone.work(amend('multiple', 'multiple')), LEAVE, 'trip.rewrite.outdated')
    expect(inForce(phone, entry)).toBe(false)
    expect(authorityIn(phone.must(rewrite()))).toMatchObject({ form: 'section-onward', blanks: { pn: '28' } })
    phone.must(LEAVE)
  })

  it('adds an onward section, which needs its own permission, and then cannot drop it', () => {
    const phone = typed(['multiple']).work(LEAVE, REACH, report(), amend('multiple', 'multiple'))
    refusedFor(phone, LEAVE, 'trip.noAuthority')
    refusedFor(phone, amend('multiple', 'multiple'), 'amendment')
    refusedFor(phone.work(askFor('1'), permission()), amend('multiple'), 'trip.amend.inUse')
    expect(phone.work(LEAVE, REACH).position.working?.at).toBe('1')
  })

  it('gives the station the earlier PNs under the amended name', () => {
    const phone = typed(['multiple']).work(LEAVE, REACH, report())
    phone.must({ ...amend('multiple'), sections: SENT.sections })
    expect(phone.phase).toBe('standing')
    const section = SENT.sections[0]?.name
    expect(readCode(phone.code)).toMatchObject({ payload: { spoken: [{ section }, { section }] } })
  })

  it('leaves the SM’s failure authority as it is, and a scanned trip alone', () => {
    const phone = typed(['multiple']).work(LEAVE, REACH, { type: 'noteNoCommunication' })
    phone.must({
      type: 'takeWrittenAuthority',
      serial: '',
      inHand: true,
      lastVehicle: 'LE',
      propulsion: 'leading',
    })
    expect(phone.work(amend('in-charge'), LEAVE, REACH).phase).toBe('home')
    refusedFor(scanned('coal'), amend('one-pilot'), 'trip.amend.scanned')
  })
})
