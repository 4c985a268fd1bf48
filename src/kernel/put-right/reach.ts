import * as z from 'zod/mini'
import type { DiaryLine } from '../books/diary-line'
import type { Position } from '../position'
import type { Recorded } from '../registry'

// How much of the journal a strike or correction replays. It follows the slip's own matter, and skips what lies between.

const run = z.object({ from: z.int(), until: z.int() })
export type Run = z.infer<typeof run>

const reach = z.object({
  runs: z.array(run),
  /** The strikes and corrections that had already been made to those entries. */
  earlier: z.array(z.int()),
})

/** It is stored, so that the same entries are replayed for ever. */
export type Reach = z.infer<typeof reach>
export const reachSchema: z.ZodMiniType<Reach> = reach

/** The entries of a `Reach`. */
export interface Past {
  /** Each `start` is the position that the tablet showed before that run. */
  runs: { start: Position; entries: Recorded[] }[]
  earlier: Recorded[]
}

declare module '../registry' {
  interface Recorded {
    /** Read from the journal for a fact that looks back, and never stored. */
    past?: Past
  }
}

/** A strike or correction, with the entries that it names. */
export interface Named extends Run {
  entry: number
}

export const namedBy = (lines: readonly DiaryLine[]): Named[] =>
  lines.flatMap(({ entry, about, putsRight, correction }) =>
    about && (putsRight ?? correction) ? { entry, from: about, until: putsRight?.last ?? about } : [],
  )

/** Starting afresh from a checkpoint costs about as much as replaying this many entries. */
export const GAP = 100

/** No replay costs more entries than this, however old the slip or long its matter. */
export const FURTHEST = 1500

/** With more later steps than this, the journal may have read only the nearest and the newest. */
export const LONG_MATTER = 100

/** Files a strike or correction that lies further than that from its slip. */
export const DISTANT_TERM = 'distant'

const costOf = (runs: readonly Run[]): number =>
  runs.reduce((sum, { from, until }) => sum + until - from + GAP, 0)

function joined(runs: readonly Run[], more: Run): Run[] {
  const near = runs.filter(({ from, until }) => from - more.until <= GAP && more.from - until <= GAP)
  const all = [more, ...near]
  const one = {
    from: Math.min(...all.map(({ from }) => from)),
    until: Math.max(...all.map(({ until }) => until)),
  }
  return [...runs.filter((other) => !near.includes(other)), one].sort((a, b) => a.from - b.from)
}

const isIn = (runs: readonly Run[], entry: number): boolean =>
  runs.some(({ from, until }) => entry >= from && entry <= until)

/**
 * A run starts from what the tablet showed then, which lacks whatever has been put right since. That is replayed too,
 * if it is of the same matter or was put right at about that time.
 */
function widened(runs: Run[], more: Run, steps: readonly number[], putRight: readonly Named[]): Run[] {
  const wider = joined(runs, more)
  if (costOf(wider) > FURTHEST) return runs
  const bearsOn = (one: Named, { from, until }: Run): boolean =>
    one.from < from && from <= one.entry && (one.entry <= until + GAP || steps.includes(one.from))
  return putRight
    .filter((one) => wider.some((run) => bearsOn(one, run)))
    .sort((one, other) => other.from - one.from)
    .reduce((all, one) => (isIn(all, one.from) ? all : widened(all, one, steps, putRight)), wider)
}

/** `steps` are the entries of the slip's trip or matter, in order, and `end` is the journal's. */
export function reachOf(slip: Run, steps: readonly number[], end: number, putRight: readonly Named[]): Reach {
  const own = steps
    .filter((step) => step > slip.until)
    .reduce(
      (runs, step) => widened(runs, { from: step, until: step }, steps, putRight),
      widened([], slip, steps, putRight),
    )
  const isRecent = own.some(({ until }) => end - until <= GAP)
  const runs = isRecent ? joined(own, { from: end, until: end }) : own
  const earlier = new Set(putRight.flatMap(({ entry, from }) => (isIn(runs, from) ? entry : [])))
  return { runs, earlier: [...earlier].sort((one, other) => one - other) }
}

/** Every entry since the slip is replayed, so nothing has to be carried. */
export const isWhole = ({ runs }: Reach, slip: number, end: number): boolean =>
  runs.some(({ from, until }) => from <= slip && until >= end)

/** Every later step of the slip's own matter is replayed. */
export function coversMatter({ runs }: Reach, slip: number, steps: readonly number[]): boolean {
  const later = steps.filter((step) => step > slip)
  return later.length <= LONG_MATTER && later.every((step) => isIn(runs, step))
}
