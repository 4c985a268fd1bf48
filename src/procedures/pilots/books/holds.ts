import * as z from 'zod/mini'
import type { Position } from '../../../kernel/position'
import type { Instant } from '../../../station/time'
import { sectionsHeldBy } from '../holds'
import { pilotName } from '../pilot'
import { onlyPermitted } from '../section-state'

const hold = z.object({
  sectionId: z.string(),
  pilotId: z.int(),
  pilot: z.string(),
  /** Null once it is given up. */
  state: z.nullable(z.enum(['authorised', 'occupied'])),
})
export type Hold = z.infer<typeof hold>
export const holdSchema: z.ZodMiniType<Hold> = hold

const keyOf = ({ sectionId, pilotId }: Hold): string => `${sectionId}/${pilotId}`

export function holdsIn({ pilots }: Position): Hold[] {
  return pilots.flatMap((pilot) =>
    sectionsHeldBy(pilot).map((sectionId) => ({
      sectionId,
      pilotId: pilot.id,
      pilot: pilotName(pilot),
      state: onlyPermitted(pilot, sectionId) ? ('authorised' as const) : ('occupied' as const),
    })),
  )
}

/** What one entry changed in who holds each section. */
export function holdsChanged(before: Position, after: Position): Hold[] {
  if (before.pilots === after.pilots) return []
  const [was, is] = [holdsIn(before), holdsIn(after)]
  return [
    ...was
      .filter((old) => !is.some((one) => keyOf(one) === keyOf(old)))
      .map((old) => ({ ...old, state: null })),
    ...is.filter((one) => !was.some((old) => keyOf(one) === keyOf(old) && old.state === one.state)),
  ]
}

export interface Span extends Hold {
  from: Instant
  to: Instant
}

/** Who held each section between two times, from the holds at the start and the changes, in the journal's order. */
export function spansOf(
  opening: Hold[],
  changes: readonly { at: Instant; holds: Hold[] }[],
  start: Instant,
  end: Instant,
): Span[] {
  const spans: Span[] = opening.map((one) => ({ ...one, from: start, to: end }))
  const open = new Map(spans.map((span) => [keyOf(span), span]))
  for (const { at, holds } of changes)
    for (const change of holds) {
      const ended = open.get(keyOf(change))
      const time = Math.min(Math.max(at, ended?.from ?? start), end)
      if (ended) ended.to = time
      open.delete(keyOf(change))
      if (change.state === null || at > end) continue
      const span = { ...change, from: time, to: end }
      spans.push(span)
      open.set(keyOf(change), span)
    }
  return spans.filter(({ to }) => to > start).sort((one, other) => one.from - other.from)
}
