import type { Position } from '../../src/kernel/position'
import type { Command } from '../../src/kernel/registry'
import type { Pilot } from '../../src/procedures/pilots/pilot'
import type { Section } from '../../src/station/setup'
import * as given from '../support/commands'
import { section, TestStation } from '../support/station'
import { CEMENT, COAL, FORK, PORT, POWER, SERIES } from '../support/yard'
import { assistanceFor, cancelsOfUnused, couplings, crew, give, placesOf, shapeOf } from './pilot-offers'
import { witness, type Came } from './witness'

/** Far above any line here, so that a pilot whose legs can grow without end fails the test and does not hang it. */
const MOST_STATES = 20_000

type Mishap = 'leaving' | 'misrouting' | 'assistance'

export interface Walk {
  sections: Section[]
  /** How many trains may be out at once, besides an engine that is left or sent to help. */
  trains: number
  /** Communication may fail, and where there is no mishap, pilots may shunt. */
  interruptions?: boolean
  pushing?: boolean
  /** One kind of mishap, and how often it may happen before the line is next empty. */
  mishaps?: [Mishap, number]
}

const NEAR_AND_FAR = [section('near', { system: 'one-pilot' }), section('far', { from: 'near' })]
const MIXED_FORK = [...FORK.slice(0, 2), section('south', { from: 'j', system: 'one-pilot' })]
const usual = (sections: Section[]): Walk => ({ sections, trains: 3, interruptions: true })

export const WALKS: Record<string, Walk> = {
  'One Pilot Only': usual([CEMENT]),
  'Multiple Pilot': usual([COAL]),
  'Operating in-charge': usual([POWER]),
  'Block-worked': usual([PORT]),
  'Series of three, the last One Pilot Only': usual(SERIES),
  'Series of two, the first One Pilot Only': usual(NEAR_AND_FAR),
  'Fork at a bare stop board': usual(FORK),
  'Fork with a One Pilot Only branch': usual(MIXED_FORK),
  'An engine left beyond One Pilot Only': { sections: NEAR_AND_FAR, trains: 2, mishaps: ['leaving', 1] },
  'An engine left, with communication failing': {
    sections: NEAR_AND_FAR,
    trains: 1,
    interruptions: true,
    mishaps: ['leaving', 1],
  },
  'Misrouting between two lines': { sections: [COAL, CEMENT], trains: 2, mishaps: ['misrouting', 2] },
  'Misrouting between two Multiple Pilot lines': {
    sections: [COAL, section('steel')],
    trains: 2,
    mishaps: ['misrouting', 2],
  },
  'Misrouting at a fork': { sections: MIXED_FORK, trains: 1, mishaps: ['misrouting', 1] },
  'A failed pilot, assisted and coupled': { sections: NEAR_AND_FAR, trains: 1, mishaps: ['assistance', 1] },
  'Pushing past a stop board': {
    sections: [
      section('j', { end: 'stop-board', pushing: 'authorised' }),
      section('north', { from: 'j' }),
      section('south', { from: 'j', system: 'one-pilot', pushing: 'no-reversal' }),
    ],
    trains: 1,
    pushing: true,
  },
  'Pushing on a round trip that goes further': {
    sections: [
      section('k', { end: 'stop-board', system: 'one-pilot' }),
      section('east', { from: 'k', pushing: 'no-reversal' }),
    ],
    trains: 1,
    pushing: true,
  },
}

const LEADING = given.pushing({ ahead: false })
const PUSHING = [
  LEADING,
  given.pushing(),
  given.pushing({ exceptionalOrder: '1/2026' }),
  given.pushing({ exceptionalOrder: '1/2026', back: true, brakeVan: false }),
]

const spareTrain = ({ pilots }: Position, prefix: string) =>
  [1, 2, 3, 4]
    .map((count) => `${prefix}${count}`)
    .find((train) => !pilots.some(({ engine }) => engine.includes(given.particulars(train).engine))) ?? prefix

/** Every permission and every report. */
function lawfulCommands(position: Position, { trains, interruptions, pushing, mishaps }: Walk): Command[] {
  const places = placesOf(position)
  const line = places[1] ?? ''
  const answers = (pushing ? PUSHING : [LEADING]).map((one) => ({ pushing: one }))
  const sent = new Set(position.pilots.map(({ party }) => party)).size
  const dispatches = places
    .slice(1)
    .flatMap((boundFor) =>
      [...new Set([boundFor, pushing ? line : boundFor])].flatMap((to) =>
        answers.map((one) => given.send(spareTrain(position, 'P'), to, { ...one, boundFor })),
      ),
    )
  return [
    ...(interruptions ? [given.fail(line), given.restore(line)] : []),
    ...(sent < trains ? dispatches : []),
    ...position.pilots.flatMap((pilot): Command[] => {
      const { id } = pilot
      return [
        ...places.flatMap((to) => [
          ...answers.map((one) => given.permit(id, to, one)),
          given.depart(id, to),
          given.arrive(id, to),
        ]),
        given.cancel(id),
        given.turnBack(id),
        ...(interruptions && !mishaps ? [given.beginShunting(id), given.endShunting(id)] : []),
        ...(pushing ? [{ type: 'reissueCautionOrder', pilotId: id, means: 'vhf' } as const] : []),
        ...(mishaps ? [crew(id), ...cancelsOfUnused(pilot)] : []),
        ...(mishaps && mishaps[0] !== 'misrouting' ? couplings(position, id) : []),
        ...(mishaps && position.pilots.length < 3
          ? assistanceFor(position, id, spareTrain(position, 'A'))
          : []),
      ]
    }),
  ]
}

const MISHAPS: Record<Mishap, (position: Position, pilot: Pilot) => Command[]> = {
  leaving: (position, { id, train }) => [given.leaveEngine(id, spareTrain(position, 'E'), train)],
  misrouting: (position, { id, phase }) =>
    ['authorised', 'running'].includes(phase) ? placesOf(position).map((to) => given.stray(id, to)) : [],
  assistance: (_, { id }) => [{ type: 'reportFailed', pilotId: id, where: 'km 1' }],
}

interface State {
  position: Position
  came: Came
  mishaps: number
}

const keyOf = ({ position, came, mishaps }: State) =>
  `${mishaps}|${shapeOf(position, ({ id, cameBy, exceptionalOrder }) => ((cameBy?.propulsion ?? 'leading') !== 'leading' || exceptionalOrder ? [came[id], cameBy, exceptionalOrder] : null))}`

/** Visits every reachable state of a line. */
export function walk(plan: Walk) {
  const { position: start, now } = new TestStation(plan.sections)
  const first = { position: start, came: {}, mishaps: 0 }
  const states = new Map<string, State>([[keyOf(first), first]])
  const cameFrom = new Map<string, string[]>()
  const faults = new Set<string>()
  const [mishap, most = 0] = plan.mishaps ?? []
  let steps = 0

  for (const [key, { position, came, mishaps }] of states) {
    const unlucky =
      mishap && mishaps < most ? position.pilots.flatMap((pilot) => MISHAPS[mishap](position, pilot)) : []
    for (const command of [...lawfulCommands(position, plan), ...unlucky]) {
      const { entries, after } = give(position, command, now) ?? {}
      if (!entries || !after) continue
      steps++
      if (states.size > MOST_STATES) throw new Error(`More than ${MOST_STATES} states; the latest is ${key}`)
      const seen = witness(position, came, command, entries, after)
      const isMishap = unlucky.includes(command)
      const state = {
        position: after,
        came: seen.came,
        mishaps: after.pilots.length === 0 ? 0 : mishaps + Number(isMishap),
      }
      const next = keyOf(state)
      if (seen.fault) faults.add(seen.fault)
      else if (!states.has(next)) states.set(next, state)
      // The line must be emptied lawfully, and without waiting for the telephone.
      if (!isMishap && command.type !== 'restoreCommunication')
        cameFrom.set(next, [...(cameFrom.get(next) ?? []), key])
    }
  }

  const canBeEmptied = new Set(
    [...states].filter(([, { position }]) => position.pilots.length === 0).map(([key]) => key),
  )
  for (const key of canBeEmptied) for (const earlier of cameFrom.get(key) ?? []) canBeEmptied.add(earlier)
  return {
    states: states.size,
    steps,
    faults: [...faults],
    stuck: [...states.keys()].filter((key) => !canBeEmptied.has(key)),
  }
}
