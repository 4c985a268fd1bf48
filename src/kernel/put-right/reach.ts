import * as z from 'zod/mini'
import type { DiaryLine } from '../books/diary-line'

const reach = z.object({
  from: z.int(),
  until: z.int(),
  /** The strikes and corrections that had already been made to those entries. */
  earlier: z.array(z.int()),
})

/** The run of entries that a strike or correction replays. It is stored, so that the same run is replayed for ever. */
export type Reach = z.infer<typeof reach>
export const reachSchema: z.ZodMiniType<Reach> = reach

/** A slip as recent as this is replayed to the journal's end. An older one is replayed to the end of its matter. */
const RECENT = 100

/** No replay goes further than this from the slip, either way, so an old one costs no more than a new one. */
export const FURTHEST = 1000

/** `steps` are the entries of the slip's trip or matter. */
export function endOfReach(slip: number, steps: readonly number[], end: number): number {
  return end - slip <= RECENT ? end : Math.max(slip, ...steps.filter((step) => step <= slip + FURTHEST))
}

/** A strike or correction, and the entry that it names. */
export interface Named {
  entry: number
  about: number
}

export const namedBy = (lines: readonly DiaryLine[]): Named[] =>
  lines.flatMap(({ entry, about, putsRight, correction }) =>
    about && (putsRight ?? correction) ? { entry, about } : [],
  )

/** It starts where the position that the tablet showed still holds: before whatever has been put right since. */
export function reachOf(slip: number, until: number, putRight: readonly Named[]): Reach {
  const near = putRight.filter(({ about }) => about >= slip - FURTHEST && about <= until)
  const from = near
    .toSorted((one, other) => other.about - one.about)
    .reduce((start, { entry, about }) => (entry >= start ? Math.min(about, start) : start), slip)
  const earlier = near.filter(({ about }) => about >= from).map(({ entry }) => entry)
  return { from, until, earlier: earlier.sort((one, other) => one - other) }
}
