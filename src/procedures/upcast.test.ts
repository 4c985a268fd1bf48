import { describe, expect, it } from 'vitest'
import { arrive, depart, pushing, send } from '../../tests/support/commands'
import { EAST, Junction } from '../../tests/support/junction'
import { section, TestStation } from '../../tests/support/station'
import type { Position } from '../kernel/position'
import { factSchema, POSITION_FORMAT } from '.'
import type { Pilot } from './pilots/pilot'

const without = (item: object, ...keys: string[]) =>
  Object.fromEntries(Object.entries(item).filter(([key]) => !keys.includes(key)))

/** The position as the release stored it, read back by today's code. */
function throughTheRelease(position: Position, arrived: Pilot[] = []) {
  const pilot = (one: Pilot) =>
    without(one, 'keeps', 'cameBy', 'formationKnown', 'pushesAs', 'exceptionalOrder')
  const stored = {
    ...without(
      position,
      'handover',
      'working',
      'tripsTaken',
      'stations',
      'formerHolders',
      'yard',
      'memosDue',
      'standingTrains',
      'formerStaff',
      'setupChanges',
    ),
    duty: { ...position.duty, ...position.handover },
    pilots: position.pilots.map(pilot),
    arrivals: arrived.map((one) => ({ before: pilot(one), legs: one.legs })),
    trackReports: position.trackReports.map((one) => without(one, 'sent', 'reportedKm')),
  }
  return POSITION_FORMAT.schema.parse(POSITION_FORMAT.upcast(stored, {}).position)
}

describe('a position stored by the release', () => {
  it('keeps a pilot that pushed to a stop board without a brake van at walking pace', () => {
    const station = new TestStation([
      section('board', { end: 'stop-board', pushing: 'authorised' }),
      section('far', { from: 'board', pushing: 'authorised' }),
    ])
    const { number } = station.must(
      send('P1', 'board', { boundFor: 'far', pushing: pushing({ ahead: true, brakeVan: false }) }),
    )
    station.must(depart(number, 'board'))
    const { pilots: arrived } = station.position
    station.must(arrive(number, 'board'))
    const walking = 'pushing-without-brake-van'
    expect(throughTheRelease(station.position, arrived).pilots).toMatchObject([
      { pushesAs: walking, cameBy: { propulsion: walking } },
    ])
  })

  it('remembers the last train sent over a reported spot', () => {
    const junction = new Junction()
    junction.must({ type: 'reportTrack', on: EAST })
    const trackReports = junction.position.trackReports.map((one) => ({
      ...one,
      lastOrder: { entry: 9, train: '12723', at: 0 },
    }))
    expect(throughTheRelease({ ...junction.position, trackReports }).trackReports[0]?.sent).toMatchObject([
      { train: '12723' },
    ])
  })
})

it('starts a procedure that was added since with nothing open, and asks for no replay', () => {
  const { position } = new Junction()
  const from = without(POSITION_FORMAT.versions, 'signals') as Record<string, number>
  expect(POSITION_FORMAT.upcast(without(position, 'signals'), from)).toEqual({ position, changed: false })
})

it('does not take a part that has been lost for an empty one', () => {
  const { schema, upcast, versions } = POSITION_FORMAT
  for (const from of [{}, versions])
    expect(schema.safeParse(upcast(without(new Junction().position, 'pilots'), from).position).success).toBe(
      false,
    )
})

it('reads a fact that was stored without a field added since', () => {
  const stored = { type: 'trackCertifiedNormal', reportId: 1, engineer: 'E. Example' }
  expect(factSchema.parse(stored)).toEqual({ ...stored, memoDue: false })
})
