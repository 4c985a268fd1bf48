import { onceEach } from '../../kernel/once-each'
import { LIGHT_ENGINE } from '../../station/consist'
import {
  hopsBetween,
  isOutward,
  isStopBoard,
  sectionOf,
  STATION,
  type Hop,
  type PlaceId,
} from '../../station/lines'
import type { Means, Section } from '../../station/setup'
import type { ForPilot, PilotCase } from './case'
import type { Advice } from './facts'
import { carriedAlong, goesStraightOn, isPushed, propulsionKnown, pushes, slowerOf } from './formation'
import type { Leg, Particulars, Propulsion, Run } from './pilot'
import { planFor, type Plan, type PlannedLeg } from './plan'

// A permission is asked for with every answer open, so that a form can ask what is still missing.

export interface Pushing {
  /** On the movement now permitted, and on the way back of a round trip (Reading 9). Null until it is answered. */
  ahead: boolean | null
  back: boolean | null
  brakeVan: boolean | null
  /** The reference of the Sr.DOM's exceptional order, where the SWR does not allow pushing. */
  exceptionalOrder: string
  trailingEndProtected: boolean
  takeOffLineFree: boolean
}

export interface Answers {
  to: PlaceId
  lastVehicle: string
  pn: string
  pushing: Pushing
  operatingInCharge: { name: string; pn: string; yardClear: boolean }
}

export interface SendPilot extends Answers, Particulars {
  type: 'sendPilot'
  /** The siding where the work is. `to` is the first place on the way there. */
  boundFor: PlaceId
  work: string
  /** The name, if the SM took it. */
  locoPilot?: string
  /** Null when a paper load slip goes with the pilot. */
  wagons: string[] | null
  advice: Advice | null
  papersGoWithPilot: boolean
  routeSet: boolean
}

export interface PermitMove extends Answers, ForPilot {
  type: 'permitMove'
  load: string
  means: Means | null
}

export type Permission<Command extends SendPilot | PermitMove = SendPilot | PermitMove> = PilotCase<Command>

export const NO_ANSWERS: Omit<Answers, 'to'> = {
  lastVehicle: '',
  pn: '',
  pushing: {
    ahead: null,
    back: null,
    brakeVan: null,
    exceptionalOrder: '',
    trailingEndProtected: false,
    takeOffLineFree: false,
  },
  operatingInCharge: { name: '', pn: '', yardClear: false },
}

/** A dozen checks ask the same of one case, at every keystroke. */
export const planOf: (subject: PilotCase<{ to: PlaceId }>) => Plan = onceEach(
  ({ position, pilot, command }) => planFor(position, pilot, command.to),
)

/** As much of a permission as settles which end the engine is at. */
type Formed = PilotCase<Pick<Answers, 'to' | 'pushing' | 'lastVehicle'> & { boundFor?: PlaceId }>

/** What is known of the engine without asking. Null has to be asked. */
interface Known {
  ahead: Propulsion | null
  back: 'leading' | null
}

function knownOf(subject: Formed): Known {
  const {
    position: { setup },
    pilot,
    command,
  } = subject
  const { fresh, route } = planOf(subject)
  const [first] = fresh
  const earlier = route[route.findIndex((leg) => leg === first) - 1]
  const before = earlier && 'permission' in earlier ? earlier : pilot.cameBy
  const mayPush = fresh.some(({ sectionId }) => sectionOf(setup, sectionId).pushing !== 'no')
  const known = first ? propulsionKnown(setup, before, first, command.lastVehicle) : 'leading'
  const carried = first && before && goesStraightOn(setup, before, first)
  const ahead = known && mayPush && !carried && command.lastVehicle !== LIGHT_ENGINE ? null : known
  const back = fresh.find(({ part }) => part === 'back')
  const goesPushing = command.pushing.ahead === true || isPushed(ahead)
  const asksBack = back && (mayPush || goesPushing || isStopBoard(setup, back.from))
  return { ahead, back: asksBack ? null : 'leading' }
}

/** An answer can only lower the speed of what is known, and a light engine never pushes. */
function answered(
  { command: { pushing, lastVehicle } }: Formed,
  { ahead }: Known,
  { part }: PlannedLeg,
): Propulsion {
  const said = pushing.brakeVan === false ? 'pushing-without-brake-van' : 'pushing'
  if (part === 'back') return pushing.back ? said : 'leading'
  return slowerOf(ahead ?? 'leading', pushing.ahead && lastVehicle !== LIGHT_ENGINE ? said : 'leading')
}

export type FormedLeg = Leg | (PlannedLeg & Run)

/** All the pilot's legs afterwards, each with the end that its engine will be at. */
export function formedRoute(subject: Formed): FormedLeg[] {
  const known = knownOf(subject)
  const route = planOf(subject).route.map((leg) =>
    'permission' in leg ? leg : { ...leg, propulsion: answered(subject, known, leg) },
  )
  return carriedAlong(subject.position.setup, null, route)
}

/** Past a bare stop board, a pilot goes on pushing on the order that it set out with. */
export function exceptionalOrderOf(subject: Formed): string {
  const carried = isPushed(knownOf(subject).ahead)
  return subject.command.pushing.exceptionalOrder || (carried ? subject.pilot.exceptionalOrder : '')
}

/** Each section over which this permission lets the engine push. For a dispatch, that is all the way to the work. */
export function pushedOver(subject: Formed): Hop[] {
  const { position, pilot, command } = subject
  const pushed = formedRoute(subject).filter((leg) => pushes(leg) && !pilot.legs.some((held) => held === leg))
  const onward = pushed.some(isOutward)
    ? hopsBetween(position.setup, command.to, command.boundFor ?? command.to)
    : []
  return [...pushed, ...onward]
}

/** Which answers a permission needs. The checks and the forms both go by this. */
export interface Needs {
  pn: boolean
  lastVehicle: boolean
  load: boolean
  means: boolean
  advice: boolean
  operatingInCharge: boolean
  roundTrip: boolean
  /** The SM has to say which end the engine is at: on this movement, and on the way back of a round trip. */
  engineAhead: boolean
  engineBack: boolean
  /** How it goes on, where that is not asked. */
  carried: Propulsion | null
  brakeVan: boolean
  exceptionalOrder: boolean
  trailingEnd: boolean
  takeOffLine: boolean
}

export const needsOf: (subject: Formed) => Needs = onceEach((subject) => {
  const { working, fresh } = planOf(subject)
  const section = (hop: Hop): Section => sectionOf(subject.position.setup, hop.sectionId)
  const { pushing, lastVehicle } = subject.command
  const [known, pushed] = [knownOf(subject), pushedOver(subject)]
  const normal = working === 'normal'
  const byTelephone = normal && fresh[0]?.from !== STATION
  return {
    pn: working !== 'bringOut' && fresh.some(({ form }) => form !== null),
    lastVehicle: working !== 'bringOut',
    load: byTelephone && fresh.some((leg) => leg.part === 'single' && !isOutward(leg)),
    means: byTelephone && fresh.some(({ form }) => form !== null),
    advice: normal,
    operatingInCharge: normal && fresh.some((leg) => section(leg).system === 'in-charge'),
    roundTrip: fresh.some(({ part }) => part === 'back'),
    engineAhead: known.ahead === null,
    engineBack: known.back === null,
    carried: known.ahead,
    brakeVan:
      pushing.back === true ||
      (pushing.ahead === true && lastVehicle !== LIGHT_ENGINE && !isPushed(known.ahead)),
    exceptionalOrder: pushed.some((leg) => section(leg).pushing === 'no'),
    trailingEnd: pushed.length > 0,
    takeOffLine: pushed.some((leg) => !isOutward(leg) && !section(leg).isolated),
  }
})
