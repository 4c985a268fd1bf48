import { describe, expect, it } from 'vitest'
import { arrive, cancel, send } from '../../../../tests/support/commands'
import { section } from '../../../../tests/support/station'
import { COAL, Yard } from '../../../../tests/support/yard'
import { STATION } from '../../../station/lines'
import { DAY_MS } from '../../../station/time'

const crossings = [
  { name: 'LC 1', km: '2.100', manned: false },
  { name: 'LC 2', km: '10/400', manned: true },
]
const cautions = [{ km: '4/6-8', speedKmph: 10, reason: 'Weak culvert' }]

describe('the work memo', () => {
  it('[XVII.I.4 XVII.I.5 XVII.I.6 XVII.A.1.iv XVII.A.1.vi XVII.A.1.vii XVII.B.1.iv XVII.B.1.v XVII.B.2.iii XVII.B.4.iv] lists the duties of the in-charge and the Loco Pilot', () => {
    const yard = new Yard()
    yard.must(send('P1', 'coal', { wagons: ['61250619336 BOXN'] }))
    const [memo] = yard.papers('work-memo')
    const duties = memo?.duties.map(({ text }) => text).join(' ')
    for (const duty of [
      'secure all points',
      'Supervise all shunting',
      'fouling marks',
      'air pressure',
      'Stop before',
      'long whistle',
    ])
      expect(duties).toContain(duty)
    expect(memo?.wagons).toEqual(['61250619336 BOXN'])
  })

  it('[XVII.O.iii] comes with the siding’s memo where it has its own engines, and getting and returning that memo are recorded', () => {
    const yard = new Yard([{ ...COAL, ownEngines: true }])
    const pilotId = yard.must(send('P1', 'coal')).number
    expect(yard.papers('siding-memo')[0]?.text).toBe(
      'Railway Traffic Engine/Pilot is permitted to enter Siding. All shunting operations by the Siding engine(s) are suspended.',
    )
    for (const held of [true, false]) {
      yard.must({ type: 'noteSidingMemo', pilotId, held })
      expect(yard.pilot(pilotId).holdsSidingMemo).toBe(held)
    }
  })
})

describe('the caution order', () => {
  it('[XVII.I.9 XVII.O.i XVII.O.ii] gives the section’s speed, crossings and cautions in the order met, each way', () => {
    const yard = new Yard([section('coal', { speedKmph: 30, crossings, cautions })])
    yard.must(send('P1', 'coal'))
    const [out, back] = yard.papers('caution-order')[0]?.stages ?? []
    expect(out?.speed).toBe(30)
    expect(out?.lines.map(({ text }) => text)).toEqual([
      expect.stringMatching(/LC 1: stop short/),
      'Weak culvert',
      expect.stringMatching(/LC 2.*Appendix II/),
    ])
    expect(back?.lines.map(({ km }) => km)).toEqual(['10/400', '4/6-8', '2.100'])
  })

  it('follows kilometres that fall away from the station', () => {
    const yard = new Yard([section('coal', { crossings, cautions, kilometres: 'falling' })])
    yard.must(send('P1', 'coal'))
    expect(yard.papers('caution-order')[0]?.stages[0]?.lines.map(({ km }) => km)).toEqual([
      '10/400',
      '4/6-8',
      '2.100',
    ])
  })

  it('is numbered from 1 each year, and a clock set back does not restart the count', () => {
    const yard = new Yard()
    const numbers = [0, 0, 20, -20].map((days) => {
      yard.now += days * DAY_MS
      const id = yard.must(send('P1', 'coal')).number
      const number = yard.papers('caution-order')[0]?.number
      yard.must(cancel(id))
      return number
    })
    expect(numbers).toEqual(['1/2026', '2/2026', '1/2027', '3/2026'])
  })

  it('[Precaution.8] is flagged when a restriction comes while the pilot is out, until it is cancelled and issued again', () => {
    const yard = new Yard()
    const [pilotId, elsewhere] = [yard.start('P1', 'cement'), yard.start('P2', 'coal')]
    yard.must({
      type: 'imposeRestriction',
      sectionId: 'cement',
      caution: { km: '1.2', speedKmph: 5, reason: 'Rail fracture' },
    })
    expect([pilotId, elsewhere].map((id) => yard.pilot(id).cautionOutdated)).toEqual([true, false])
    yard.must({ type: 'reissueCautionOrder', pilotId, means: 'vhf' })
    expect(yard.papers()).toMatchObject([
      {
        number: '3/2026',
        cancels: '1/2026',
        stages: [{ lines: [{ speedKmph: 5 }] }, { lines: [{ speedKmph: 5 }] }],
      },
    ])
    expect(yard.pilot(pilotId).cautionOutdated).toBe(false)
  })
})

describe('a reprint', () => {
  it('[Precaution.5] is recorded as a duplicate while the authority is in force, and as a record copy afterwards', () => {
    const yard = new Yard()
    const entry = yard.start('P1', 'cement')
    const { fact } = yard.entries[entry - 1] ?? {}
    const reprint = { type: 'reprint', entry, papers: fact && 'papers' in fact ? fact.papers : [] } as const
    expect(yard.must(reprint).fact).toMatchObject({ copy: 'duplicate', title: 'Authority A-0001' })
    yard.must(arrive(entry, STATION))
    expect(yard.must(reprint).fact).toMatchObject({ copy: 'record' })
  })
})
