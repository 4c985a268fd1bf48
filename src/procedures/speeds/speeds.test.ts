import { describe, expect, it } from 'vitest'
import { Junction } from '../../../tests/support/junction'
import { packFor } from '../../rulebook/packs'
import { EMPTY_SETUP } from '../../station/setup'
import { limitFor, type Answers } from './limit'
import { SPEED_PACKS } from './pack'

const pack = packFor(EMPTY_SETUP, SPEED_PACKS)

/** The speed, "up to" a speed, null for no limit, or the clauses of what is missing. */
function limit(situationId: string, answers: Answers) {
  const situation = pack.situations.find(({ id }) => id === situationId)
  const found = situation && limitFor(pack, situation, answers)
  if (found?.found === 'met') return found.upToKmph ? `up to ${found.upToKmph}` : found.speedKmph
  return found?.found === 'unmet' ? found.missing.map(({ clause }) => clause) : 'unanswered'
}

const usual = {
  exempt: false,
  instructions: true,
  patrol: false,
  noVan: false,
  leading: true,
  brake: true,
  dark: false,
  tail: true,
}

describe('speed and lights', () => {
  it('[SR4.10.3] gives 30 km/h over non-interlocked points only with all four conditions, and no lower figure', () => {
    const met = { clamped: true, integrity: true, verified: true, instructions: true }
    expect(limit('non-interlocked', met)).toBe(30)
    for (const one of Object.keys(met)) {
      expect(limit('non-interlocked', { ...met, [one]: false })).toEqual(['SR4.10.3'])
      expect(limit('non-interlocked', { ...met, [one]: undefined })).toBe('unanswered')
    }
  })

  it('[GR4.11.1 GR4.11.2] limits a run through on a line that is not isolated, once shunting has stopped', () => {
    const open = { isolated: false, shunting: true, vehicles: true, lower: false }
    expect(limit('run-through', open)).toBe(50)
    expect(limit('run-through', { ...open, shunting: false, vehicles: false })).toEqual([
      'GR4.11.2',
      'GR4.11.2',
    ])
    expect(limit('run-through', { ...open, shunting: false, lower: true, isolated: true })).toBeNull()
  })

  it('[GR4.12.1 GR4.12.2 GR4.12.3] gives 25 km/h for pushing and 40 for a patrol special, and still asks an exempt train for its lights', () => {
    expect([limit('pushing', usual), limit('pushing', { ...usual, patrol: true })]).toEqual([25, 40])
    expect(limit('pushing', { ...usual, brake: false, emergency: false })).toEqual(['GR4.12.1'])
    expect(limit('pushing', { exempt: true, dark: false, tail: true })).toBeNull()
    expect(limit('pushing', { exempt: true, dark: true, lights: false, unlit: false, tail: false })).toEqual([
      'GR4.12.2',
      'GR4.12.3',
    ])
  })

  it('[SR4.12.2.3 SR4.12.4] gives no speed for pushing until it knows where the Guard rides', () => {
    expect(limit('pushing', { ...usual, leading: undefined })).toBe('unanswered')
    expect(limit('pushing', { ...usual, leading: false })).toBe(8)
    expect(limit('pushing', { ...usual, leading: false, patrol: true })).toBe(8)
    const answers = { ...usual, noVan: true }
    const order = {
      type: 'issueSpeedCaution',
      situationId: 'pushing',
      answers,
      instructedKmph: null,
      train: 'T1',
      engine: '',
      place: 'Eastpur',
    } as const
    const station = new Junction()
    expect(station.paper(order, 'speed-caution-order').speedKmph).toBe('walking')
    expect(station.lastLine.text).toContain('walking pace')
  })

  it('[GR4.13.1 GR4.13.2 GR4.13.3] gives 25 km/h tender foremost, or up to 40 by instructions, with lights when it is regular', () => {
    expect(limit('tender-passenger', { order: true, regular: false, higher: false })).toBe(25)
    expect(limit('tender-passenger', { order: false, necessity: false, higher: false })).toEqual(['GR4.13.1'])
    expect(limit('tender-goods', { necessity: true, regular: false, higher: true })).toBe('up to 40')
    expect(limit('tender-goods', { necessity: false, regular: true, lights: false, higher: false })).toEqual([
      'GR4.13.2',
      'GR4.13.3',
    ])
  })

  it('[GR4.14.1 GR4.14.2] says which light is missing, and gives no speed', () => {
    expect(limit('train-lights', { dark: true, headlight: false, markers: true })).toEqual(['GR4.14.1'])
    expect(limit('shunting-lights', { dark: true, headlights: true, markers: false })).toEqual(['GR4.14.2'])
    expect(limit('train-lights', { dark: true, headlight: true, markers: true })).toBeNull()
  })

  it('issues no caution order to a train that may not run tender foremost, or lacks its lights', () => {
    const refused = (situationId: string, answers: Answers) =>
      new Junction().refuses({
        type: 'issueSpeedCaution',
        situationId,
        answers,
        instructedKmph: null,
        train: 'T1',
        engine: '',
        place: 'Eastpur',
      })
    expect(refused('tender-passenger', { order: false, necessity: false, higher: false })).toEqual([
      'GR4.13.1',
    ])
    expect(
      refused('tender-goods', { necessity: false, regular: true, lights: false, higher: false }),
    ).toEqual(['GR4.13.2', 'GR4.13.3'])
    expect(refused('train-lights', { dark: true, headlight: false, markers: true })).toEqual(['GR4.14.1'])
    expect(refused('shunting-lights', { dark: true, headlights: true, markers: false })).toEqual(['GR4.14.2'])
  })

  it('[GR4.11.1] puts the limit on a caution order, and refuses an instructed figure above the rule’s', () => {
    const station = new Junction()
    const answers = { isolated: false, shunting: true, vehicles: true, lower: true }
    const order = {
      type: 'issueSpeedCaution',
      situationId: 'run-through',
      answers,
      train: 'T1',
      engine: '',
      place: 'Eastpur',
    } as const
    expect(station.refuses({ ...order, instructedKmph: 51 })).toEqual(['GR4.11.1'])
    expect(
      station.refuses({ ...order, answers: { ...answers, shunting: false }, instructedKmph: 30 }),
    ).toEqual(['GR4.11.2'])
    expect(station.paper({ ...order, instructedKmph: 30 }, 'speed-caution-order')).toMatchObject({
      number: '1/2026',
      speedKmph: 30,
    })
  })
})
