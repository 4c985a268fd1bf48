import { LIGHT_ENGINE, PROPULSIONS } from '../../station/consist'
import { isOutward, isStopBoard, sectionOf, STATION, type Hop } from '../../station/lines'
import type { Setup } from '../../station/setup'
import { type Propulsion, type Run } from './pilot'

// Which end the engine is at belongs to the pilot (Reading 25). The station and the in-charge's device both go by this.

export const pushes = (run: Pick<Run, 'propulsion'> | null | undefined): boolean =>
  Boolean(run) && run?.propulsion !== 'leading'

export const slowerOf = (one: Propulsion, other: Propulsion): Propulsion =>
  PROPULSIONS.indexOf(one) > PROPULSIONS.indexOf(other) ? one : other

export const reverses = (before: Hop, next: Hop): boolean => isOutward(before) !== isOutward(next)

/** At a bare stop board there is nowhere to run round, and nothing to attach or leave. */
export const goesStraightOn = (setup: Setup, before: Hop, next: Hop): boolean =>
  before.to === next.from && isStopBoard(setup, next.from) && !reverses(before, next)

/** How a pilot will run over its next section, if that is known without asking. `before` is null where nobody has said. */
export function propulsionKnown(
  setup: Setup,
  before: Run | null,
  next: Hop,
  lastVehicle: string | null,
): Propulsion | null {
  if (before && goesStraightOn(setup, before, next)) return before.propulsion
  if (lastVehicle === LIGHT_ENGINE) return 'leading'
  const mayPush = sectionOf(setup, next.sectionId).pushing !== 'no' || isStopBoard(setup, next.from)
  return mayPush || pushes(before) || (!before && next.from !== STATION) ? null : 'leading'
}

/** Runs that follow one another, with pushing carried past each bare stop board. */
export function carriedAlong<Each extends Run>(
  setup: Setup,
  before: Run | null,
  runs: readonly Each[],
): Each[] {
  const carried: Each[] = []
  for (const run of runs) {
    const last = carried.at(-1) ?? before
    const propulsion =
      last && goesStraightOn(setup, last, run) ? slowerOf(last.propulsion, run.propulsion) : run.propulsion
    carried.push(propulsion === run.propulsion ? run : { ...run, propulsion })
  }
  return carried
}

/** Null, which is not yet known, is not pushing. */
export const isPushed = (propulsion: Propulsion | null): boolean => pushes(propulsion && { propulsion })
