import { describe, expect, it } from 'vitest'
import {
  arrive,
  cancel,
  depart,
  LAST_VEHICLE,
  permit,
  pushing,
  send,
  stray,
} from '../../../tests/support/commands'
import { askFor, codeOf, LEAVE, permission, REACH, report, TestDevice } from '../../../tests/support/device'
import { section } from '../../../tests/support/station'
import { Yard } from '../../../tests/support/yard'
import { topSpeedPhrase } from '../../kernel/papers/addressee'
import { inEnglish } from '../../messages/phrase'
import { PRACTICE_SETUP } from '../../practice/station'
import { STATION } from '../../station/lines'
import { LIGHT_ENGINE } from '../../station/vehicles'
import { propulsionKnownTo } from '../trip/working'

const ORDER = { exceptionalOrder: '14/2026' }
const NO_ANSWER = { pushing: pushing({ ahead: null, back: null, brakeVan: null }) }

const practice = () => new Yard(PRACTICE_SETUP.sections)

/** Each stage of the latest paper, as it is printed. */
const speeds = (yard: Yard) =>
  yard
    .papers()
    .flatMap((paper) =>
      'stages' in paper ? paper.stages.map((stage) => inEnglish(topSpeedPhrase(stage))) : [],
    )
const either = (leading: number, pushed = '15 km/h') =>
  `${leading} km/h with the engine leading, ${pushed} pushing`

function pushedTo(yard: Yard, to: string, boundFor: string, brakeVan = true) {
  const entry = yard.must(send('P1', to, { boundFor, pushing: pushing({ ...ORDER, brakeVan }) }))
  const printed = speeds(yard)
  yard.must(depart(entry.number, to))
  yard.must(arrive(entry.number, to))
  return { id: entry.number, entry, printed }
}

describe('which end the engine is at', () => {
  it('[Reading.25] is carried past a bare stop board, with the brake van and the order, whatever is answered', () => {
    for (const answer of [NO_ANSWER, {}]) {
      const yard = practice()
      const { id } = pushedTo(yard, 'j', 'north', false)
      yard.must(permit(id, 'north', answer))
      expect(speeds(yard)).toEqual(['walking pace'])
      expect(yard.papers('spoken-cautions')[0]?.notes[0]).toContain('14/2026')
    }
  })

  it('[Reading.25] keeps its order at a stop board when a permission the other way is cancelled', () => {
    const yard = practice()
    const { id } = pushedTo(yard, 'j', 'north')
    yard.must(permit(id, STATION))
    yard.must(cancel(id))
    yard.must(permit(id, 'north', NO_ANSWER))
    expect(speeds(yard)).toEqual(['15 km/h'])
  })

  it('[Reading.25] may be forgotten after a move with no permission, but the lack of a brake van is not', () => {
    const yard = practice()
    const { id } = pushedTo(yard, 'mine-1', 'mine-2', false)
    yard.must(stray(id, 'mine-2'))
    yard.must(arrive(id, 'mine-2'))
    yard.must({ type: 'reissueCautionOrder', pilotId: id, means: null })
    expect(speeds(yard)).toEqual([expect.stringContaining('walking pace'), either(25, 'walking pace')])
  })

  it('[Reading.25] is asked after pushing, and where wagons reverse with no reversal, but never of a light engine', () => {
    const yard = practice()
    const waiting = [
      pushedTo(yard, 'mine-1', 'mine-2').id,
      yard.place('P2', 'j'),
      yard.place('P3', 'fertiliser'),
    ]
    for (const id of waiting) {
      expect(yard.give(permit(id, STATION, NO_ANSWER)).refusals).toMatchObject([{ field: 'propulsion' }])
      yard.must(permit(id, STATION, { lastVehicle: LIGHT_ENGINE, pushing: pushing() }))
      expect(speeds(yard)).toEqual(['25 km/h'])
    }
    yard.must(permit(yard.place('P4', 'coal'), STATION, NO_ANSWER))
  })

  it('[Reading.25] stays with a pilot that is misrouted, and is asked of one that came with no permission', () => {
    const yard = practice()
    const { number: id } = yard.must(send('P1', 'coal', { pushing: pushing(ORDER) }))
    yard.must(stray(id, 'j'))
    yard.must(arrive(id, 'j'))
    yard.must(permit(id, 'north'))
    expect(speeds(yard)).toEqual(['15 km/h'])
    const { number: unknown } = yard.must(stray('P2', 'mine-1'))
    yard.must(arrive(unknown, 'mine-1'))
    expect(yard.give(permit(unknown, 'mine-2', NO_ANSWER)).refusals).toMatchObject([{ field: 'propulsion' }])
  })

  it('[Reading.25] reaches the way back of a round trip that a pilot already holds', () => {
    const yard = new Yard([
      section('k', { end: 'stop-board', system: 'one-pilot' }),
      section('east', { from: 'k', pushing: 'authorised' }),
    ])
    const id = yard.place('P1', 'k', 'east')
    expect(yard.refuses(permit(id, 'k', { pushing: pushing() }))).toContain('XVII.I.10')
    yard.must(permit(id, 'k', { pushing: pushing(ORDER) }))
    expect(speeds(yard)).toEqual(['15 km/h', '15 km/h'])
  })

  it('[Reading.25] is carried and asked in the same way on the in-charge’s device', () => {
    const { entry } = pushedTo(practice(), 'j', 'north')
    const phone = new TestDevice('P. Sample').work(
      { type: 'takeTrip', source: codeOf(entry) },
      LEAVE,
      REACH,
      report(),
    )
    phone.work(askFor('1'), permission())
    expect(phone.position.working?.stages).toMatchObject([{ propulsion: 'pushing' }])
    const { working } = phone.work(LEAVE, REACH, report()).position
    expect(working && propulsionKnownTo(working, '0', LAST_VEHICLE)).toBeNull()
  })
})

describe('the speeds on a caution order', () => {
  it('[Reading.26] are the pushing speed all the way out, and both speeds where the way back is not known', () => {
    expect(pushedTo(practice(), 'j', 'north').printed).toEqual(['15 km/h', '15 km/h', either(20), either(25)])
    const onFoot = 'walking pace'
    expect(pushedTo(practice(), 'mine-1', 'mine-2', false).printed).toEqual([
      onFoot,
      onFoot,
      either(25, onFoot),
      either(25, onFoot),
    ])
  })

  it('[Reading.26] are the pushing speed out of a siding with no reversal, for wagons that were hauled in', () => {
    const yard = practice()
    yard.must(send('P1', 'fertiliser'))
    expect(speeds(yard)).toEqual(['25 km/h', '15 km/h'])
    expect(yard.papers('caution-order')[0]?.notes).toContainEqual(
      expect.stringContaining('no brake van in front: walking pace'),
    )
    yard.must(send('P2', 'coal'))
    expect(speeds(yard)).toEqual(['25 km/h', '25 km/h'])
  })

  it('[Reading.26] are no higher when the order is issued again', () => {
    const yard = practice()
    const { id, printed } = pushedTo(yard, 'j', 'north')
    yard.must({ type: 'reissueCautionOrder', pilotId: id, means: 'vhf' })
    expect(speeds(yard)).toEqual(printed.slice(1))
    expect(yard.papers('caution-order')[0]?.notes[0]).toContain('14/2026')
  })

  it('[Reading.26] rest on a check of every section on the way, and not of the first alone', () => {
    const yard = new Yard([
      section('k', { end: 'stop-board', pushing: 'authorised' }),
      section('west', { from: 'k' }),
    ])
    const { refusals } = yard.give(send('P1', 'k', { boundFor: 'west', pushing: pushing() }))
    expect(refusals.map(({ reason }) => inEnglish(reason))).toEqual([
      expect.stringContaining('must lead on k – west'),
    ])
  })
})
