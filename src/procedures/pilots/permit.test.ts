import { describe, expect, it } from 'vitest'
import { arrive, cancel, depart, permit, pushing, send } from '../../../tests/support/commands'
import { section, TestStation } from '../../../tests/support/station'
import { CEMENT, COAL, Yard } from '../../../tests/support/yard'
import { STATION } from '../../station/lines'

describe('sending a pilot', () => {
  it('[XVII.I.1] needs the advice to the siding, and writes it in the diary', () => {
    const yard = new Yard()
    expect(yard.give(send('P1', 'coal', { advice: null })).clauses).toEqual(['XVII.I.1'])
    yard.must(send('P1', 'coal', { advice: 'clearance' }))
    expect(yard.lastDiaryLine.text).toContain('Siding advised of clearance.')
  })

  it('[XVII.I.3] gives no authority without a named pilot in-charge', () => {
    expect(new Yard().give(send('P1', 'coal', { inCharge: { id: null, name: '' } })).clauses).toEqual([
      'XVII.I.3',
    ])
  })

  it('[XVII.A.1.ii XVII.B.1.ii] needs the work, the last vehicle and the papers, citing the system in force', () => {
    for (const missing of [{ work: '' }, { lastVehicle: '' }, { papersGoWithPilot: false }]) {
      expect(new Yard().give(send('P1', 'cement', missing)).clauses).toEqual(['XVII.A.1.ii'])
      expect(new Yard().give(send('P1', 'coal', missing)).clauses).toEqual(['XVII.B.1.ii'])
    }
  })

  it('[XVII.A.1.iii XVII.B.1.iii] needs the route set and a PN, and the Loco Pilot’s acknowledgement before leaving', () => {
    for (const [to, clause] of [
      ['cement', 'XVII.A.1.iii'],
      ['coal', 'XVII.B.1.iii'],
    ] as const) {
      const yard = new Yard()
      expect(yard.give(send('P1', to, { routeSet: false, pn: '' })).clauses).toEqual([clause, clause])
      const { number } = yard.must(send('P1', to))
      expect(yard.give(depart(number, to, { acknowledged: false })).clauses).toEqual([clause])
    }
  })

  it('[XVII.A.1.i XVII.A.1.v] keeps a One Pilot Only section held while the pilot is inside the siding', () => {
    const yard = new Yard()
    const id = yard.start('P1', 'cement')
    yard.must(arrive(id, 'cement', { vouching: null }))
    expect(yard.give(send('P2', 'cement')).clauses).toEqual(['XVII.A.1.i'])
    yard.must(arrive(id, STATION))
    expect(yard.give(send('P2', 'cement')).refusals).toEqual([])
  })

  it('[XVII.B.1.i XVII.B.3] lets a second pilot follow only when the first is reported in, and names the first on its authority', () => {
    const yard = new Yard()
    const id = yard.start('P1', 'coal')
    expect(yard.give(send('P2', 'coal')).clauses).toEqual(['XVII.B.1.i', 'XVII.B.3'])
    yard.must(arrive(id, 'coal'))
    const lastTime = yard.register[0]?.arrivedAt
    yard.must(send('P2', 'coal'))
    expect(yard.papers('authority')[0]?.blanks).toMatchObject({
      lastFrom: 'Demopuram',
      lastTo: 'Coal Siding',
      lastTime,
    })
  })

  it('[Precaution.2] gives no permission over a section whose position has not been stated', () => {
    const station = new TestStation([COAL])
    station.must({ type: 'changeSetup', setup: { ...station.position.setup, sections: [COAL, CEMENT] } })
    expect(station.give(send('P1', 'cement')).clauses).toEqual(['Precaution.2'])
  })

  it('[Precaution.3] does not send an engine that is already out, however it is written', () => {
    const yard = new Yard()
    yard.must(send('P1', 'coal', { engine: '31234+31235' }))
    expect(yard.give(send('P2', 'cement', { engine: 'WAG9 31235' })).clauses).toContain('Precaution.3')
  })
})

describe('permitting a return', () => {
  it('[XVII.B.4.i] needs the load and the last vehicle', () => {
    const yard = new Yard()
    const id = yard.place('P1', 'coal')
    expect(yard.give(permit(id, STATION, { load: '', lastVehicle: '' })).clauses).toEqual([
      'XVII.B.4.i',
      'XVII.B.4.i',
    ])
  })

  it('[XVII.B.4.ii] is refused against a pilot that holds the section, even one that has not left', () => {
    const yard = new Yard()
    const id = yard.place('P1', 'coal')
    yard.must(send('P2', 'coal'))
    expect(yard.give(permit(id, STATION)).clauses).toEqual(['XVII.B.4.ii'])
  })

  it('[XVII.B.4.iii] sends a blank form with the pilot, and later gives the SM its contents to read out', () => {
    const yard = new Yard()
    const { number } = yard.must(send('P1', 'coal'))
    expect(yard.papers('authority')[1]).toMatchObject({
      form: 'multiple-to-station',
      use: 'blank',
      serial: null,
    })
    yard.must(depart(number, 'coal'))
    yard.must(arrive(number, 'coal'))
    yard.must(permit(number, STATION, { pn: '63', means: 'vhf' }))
    expect(yard.papers('authority')).toMatchObject([
      { use: 'dictated', blanks: { pnWords: 'sixty-three', mode: 'VHF set' } },
    ])
  })

  it('[Reading.3] gives a pilot one movement at a time, and takes the time of leaving with the arrival', () => {
    const yard = new Yard()
    const id = yard.place('P1', 'mine-1')
    yard.must(permit(id, STATION))
    expect(yard.give(permit(id, 'mine-2')).clauses).toEqual(['Reading.3'])
    yard.must(arrive(id, STATION, { leftAt: yard.now }))
    expect(yard.register[1]?.leftAt).toMatch(/^\d\d:\d\d$/)
  })
})

describe('cancelling', () => {
  it('[Reading.2] strikes the row, leaves serial number and PN spent, and away from the station takes the in-charge’s PN', () => {
    const yard = new Yard()
    yard.must(cancel(yard.must(send('P1', 'coal', { pn: '18' })).number))
    expect(yard.register).toMatchObject([{ cancelled: true, pnGiven: '18' }])
    expect(yard.give(send('P2', 'coal', { pn: '18' })).clauses).toContain('BWM3.22.c')
    const id = yard.place('P2', 'coal')
    expect(yard.register[1]?.remarks).toContain('Authority A-0002.')
    yard.must(permit(id, STATION))
    expect(yard.give(cancel(id, { theirPn: '' })).clauses).toEqual(['Reading.2'])
    yard.must(cancel(id))
    expect([yard.held, yard.pilot(id).phase]).toEqual([{}, 'standing'])
  })
})

describe('a siding with an operating in-charge', () => {
  const answer = { name: 'O. Example', pn: '31', yardClear: true }

  it('[XVII.II.i XVII.II.ii Reading.8] needs the named in-charge’s PN, and prints both PNs on a form marked as ours', () => {
    const yard = new Yard()
    expect(
      yard.give(send('P1', 'power', { operatingInCharge: { ...answer, name: '', pn: '' } })).clauses,
    ).toEqual(['XVII.II.i', 'XVII.II.ii'])
    yard.must(send('P1', 'power', { pn: '52', operatingInCharge: answer }))
    expect(yard.papers('authority')).toMatchObject([
      { wording: { prescribed: false }, blanks: { pn: '52', theirPn: '31' } },
    ])
    expect(yard.books.ledger.map(({ kind, pn }) => `${kind} ${pn}`)).toEqual(['given 52', 'received 31'])
  })

  it('[XVII.II.iii] needs the word that pilots in the yard stand inside the fouling marks', () => {
    expect(
      new Yard().give(send('P1', 'power', { operatingInCharge: { ...answer, yardClear: false } })).clauses,
    ).toEqual(['XVII.II.iii'])
  })

  it('[XVII.II.iv] exchanges PNs for the return, on the form that the operating in-charge signs', () => {
    const yard = new Yard()
    const id = yard.place('P1', 'power')
    expect(yard.give(permit(id, STATION, { operatingInCharge: { ...answer, pn: '' } })).clauses).toEqual([
      'XVII.II.iv',
    ])
    yard.must(permit(id, STATION))
    expect(yard.papers('authority')).toMatchObject([
      { form: 'in-charge-to-station', signature: 'Signature of the Operating in-charge' },
    ])
  })

  it('[XVII.II.v] holds a block-worked section, with no authority and no PN', () => {
    const yard = new Yard()
    yard.must(send('P1', 'port', { pn: '' }))
    expect([yard.papers('authority'), yard.books.ledger, yard.held]).toEqual([[], [], { port: ['P1'] }])
  })
})

describe('a line of several sections', () => {
  it('[XVII.III.i XVII.III.ii XVII.III.iv] gives one authority a section, on the form of that section’s system', () => {
    const yard = new Yard()
    expect(yard.give(send('P1', 'mine-2')).clauses).toContain('XVII.III.ii')
    yard.must(send('P1', 'mine-1', { boundFor: 'mine-3' }))
    expect(yard.papers('authority').map(({ use, form }) => `${use} ${form}`)).toEqual([
      'written section-from-station',
      'blank section-onward',
      'blank section-round-trip',
      'blank section-onward',
      'blank section-onward',
    ])
  })

  it('[XVII.III.iii] lets pilots work in different sections, but never two in one', () => {
    const yard = new Yard()
    yard.must(permit(yard.place('P1', 'mine-1'), 'mine-2'))
    const second = yard.place('P2', 'mine-1')
    expect(yard.give(permit(second, 'mine-2')).clauses[0]).toBe('XVII.III.iii')
  })

  it('[Reading.4] keeps a bare stop board for one pilot while it holds an authority to come back to it', () => {
    const yard = new Yard([
      section('j', { end: 'stop-board' }),
      section('south', { from: 'j', system: 'one-pilot' }),
    ])
    yard.place('P1', 'j', 'south')
    expect(yard.held).toEqual({ south: ['P1'] })
    expect(yard.give(send('P2', 'j')).clauses).toContain('Reading.4')
  })
})

describe('engine pushing', () => {
  const fertiliser = section('fert', {
    pushing: 'no-reversal',
    isolated: false,
    pushingInstructions: 'Mind the gradient.',
  })
  const stages = (yard: Yard) => yard.papers('caution-order')[0]?.stages.map(({ speed }) => speed)

  it('[XVII.I.8 XVII.I.10] is refused where the SWR does not allow it, unless the Sr.DOM’s order is quoted, which is printed', () => {
    const yard = new Yard()
    expect(yard.give(send('P1', 'coal', { pushing: pushing() })).clauses).toEqual(['XVII.I.10', 'XVII.I.8'])
    yard.must(send('P1', 'coal', { pushing: pushing({ exceptionalOrder: '14/2026' }) }))
    expect(yard.papers('caution-order')[0]?.notes[0]).toContain('14/2026')
  })

  it('[XVII.I.11.i XVII.I.11.ii XVII.I.11.iii] needs the trailing end protected, and towards a yard not isolated the take-off line free', () => {
    const yard = new Yard([fertiliser])
    const unready = pushing({ trailingEndProtected: false, takeOffLineFree: false })
    expect(yard.give(send('P1', 'fert', { pushing: unready })).clauses).toEqual(['XVII.I.11.iii'])
    const id = yard.place('P1', 'fert')
    expect(yard.give(permit(id, STATION, { pushing: unready })).clauses).toEqual([
      'XVII.I.11.iii',
      'XVII.I.11.ii',
      'XVII.I.11.i',
    ])
  })

  it('[XVII.I.11.x Reading.13] lowers the speed to 15 km/h, or to walking pace without a brake van', () => {
    for (const [brakeVan, speed] of [
      [true, 15],
      [false, 'walking'],
    ] as const) {
      const yard = new Yard([fertiliser])
      yard.must(send('P1', 'fert', { pushing: pushing({ brakeVan }) }))
      expect(yard.papers('caution-order')[0]?.stages).toMatchObject([{ speed }, { speed, leadingKmph: 25 }])
    }
  })

  it('[XVII.I.11.iv XVII.I.11.v XVII.I.11.vi XVII.I.11.vii XVII.I.11.viii XVII.I.11.ix] prints the crew’s duties and the SWR’s own instructions', () => {
    const yard = new Yard([fertiliser])
    yard.must(send('P1', 'fert', { pushing: pushing() }))
    const notes = yard.papers('caution-order')[0]?.notes.join(' ')
    for (const text of [
      'Mind the gradient.',
      '(11)(iv)',
      '(11)(v)',
      '(11)(vi)',
      '(11)(vii)',
      '(11)(viii)',
      '(11)(ix)',
    ])
      expect(notes).toContain(text)
  })

  it('[Reading.9] settles pushing back at the dispatch of a round trip, and keeps it until the pilot is home', () => {
    const yard = new Yard([{ ...fertiliser, system: 'one-pilot' }])
    const back = { ahead: false, back: true }
    expect(
      yard.give(send('P1', 'fert', { pushing: pushing({ ...back, takeOffLineFree: false }) })).clauses,
    ).toContain('XVII.I.11.ii')
    const { number } = yard.must(send('P1', 'fert', { pushing: pushing(back) }))
    expect(stages(yard)).toEqual([25, 15])
    yard.must(depart(number, 'fert'))
    yard.must(arrive(number, 'fert'))
    expect(yard.pilot(number).legs).toMatchObject([{ to: STATION, propulsion: 'pushing' }])
  })
})
