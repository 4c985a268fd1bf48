import { LIGHT_ENGINE } from '../../station/consist'
import { isOutward, isStopBoard, sectionOf, STATION, type Hop } from '../../station/lines'
import type { Setup } from '../../station/setup'
import { goesStraightOn, pushes, reverses, slowerOf } from './formation'
import { isSameHop } from './legs'
import type { Leg, Pilot, Propulsion, Run } from './pilot'

/** How a pilot will run over a section still ahead. With `mayLead`, that is not yet known, and a paper gives both speeds. */
export interface Forecast extends Run {
  mayLead: boolean
}

export const certain = ({ sectionId, from, to, propulsion }: Run): Forecast => ({
  sectionId,
  from,
  to,
  propulsion,
  mayLead: false,
})

/** If it pushes, it is taken to have a brake van unless one of the pilots in it last pushed without. */
export const eitherWay = (hop: Hop, ...pushesAs: Propulsion[]): Forecast => ({
  ...certain({ ...hop, propulsion: pushesAs.reduce(slowerOf, 'pushing') }),
  mayLead: true,
})

/** How it pushes once it has been given these legs. */
export const pushesAsOn = ({ pushesAs }: Pick<Pilot, 'pushesAs'>, legs: readonly Run[]): Propulsion =>
  legs.some(pushes) ? legs.map(({ propulsion }) => propulsion).reduce(slowerOf) : pushesAs

export interface Prospect {
  cameBy: Run | null
  pushesAs: Propulsion
  /** What the pilot holds authority for. */
  legs: readonly Leg[]
  lastVehicle: string | null
}

/** An engine that leads wagons into a place with no reversal has them in front of it on the way out. */
function isBoxedIn(setup: Setup, before: Forecast, hop: Hop, lastVehicle: string | null): boolean {
  if (hop.from === STATION || !reverses(before, hop) || lastVehicle === LIGHT_ENGINE) return false
  return isStopBoard(setup, hop.from) || sectionOf(setup, hop.from).pushing === 'no-reversal'
}

function forecastOf(
  setup: Setup,
  { legs, lastVehicle, pushesAs }: Prospect,
  before: Forecast | null,
  hop: Hop,
): Forecast {
  const leg = legs.find((one) => isSameHop(one, hop))
  // The way back of a round trip was answered for before anyone had seen the train that runs it.
  if (leg && (leg.part !== 'back' || pushes(leg))) return certain(leg)
  if (!before) return leg ? certain(leg) : eitherWay(hop, pushesAs)
  if (goesStraightOn(setup, before, hop)) return { ...before, ...hop }
  const boxedIn = isBoxedIn(setup, before, hop, lastVehicle) && !pushes(before)
  if (leg)
    return boxedIn || (pushes(before) && !reverses(before, hop)) ? eitherWay(hop, pushesAs) : certain(leg)
  if (boxedIn) return certain({ ...hop, propulsion: pushesAs })
  // A pilot sent pushing is taken to push all the way to its work.
  if (pushes(before) && isOutward(before) && isOutward(hop)) return { ...before, ...hop }
  const mayPush = pushes(before) || sectionOf(setup, hop.sectionId).pushing !== 'no'
  return mayPush ? eitherWay(hop, pushesAs) : certain({ ...hop, propulsion: 'leading' })
}

/** For each section of a way, no higher speed than the pilot's formation may by then allow (Reading 26). */
export function forecastOver(setup: Setup, prospect: Prospect, way: readonly Hop[]): Forecast[] {
  const start = prospect.cameBy && certain(prospect.cameBy)
  const forecasts: Forecast[] = []
  for (const { sectionId, from, to } of way)
    forecasts.push(forecastOf(setup, prospect, forecasts.at(-1) ?? start, { sectionId, from, to }))
  return forecasts
}
