// What each diary line keeps for the month's statement. It is only what changed, so a correction need reach no later line.

import * as z from 'zod/mini'
import type { Entered } from '../../kernel/effects'
import type { Position } from '../../kernel/position'
import { findRake } from './rake'
import { loadSchema, type Rake } from './state'

const time = z.nullable(z.number())

const values = z.object({
  name: z.string(),
  wagonType: z.string(),
  count: z.int(),
  load: loadSchema,
  commodity: z.string(),
  sick: z.boolean(),
  stay: z.nullable(z.int()),
  sidingId: z.string(),
  siding: z.string(),
  freeHours: z.nullable(z.number()),
  arrivedAt: time,
  placedAt: time,
  releasedAt: time,
  drawnAt: time,
})
export type RakeValues = z.infer<typeof values>

const KEYS = Object.keys(values.shape) as (keyof RakeValues)[]

const change = z.object({
  id: z.int(),
  changed: z.partial(values),
  /** At its start and at each placing, for a reader that has not seen its earlier lines. */
  whole: z.optional(values),
  partOf: z.optional(z.int()),
  joinedTo: z.optional(z.int()),
  leftAt: z.optional(z.number()),
})
export type RakeChange = z.infer<typeof change>

const filed = z.object({ entry: z.int(), at: z.number(), rakes: z.array(change) })
export type FiledRakes = z.infer<typeof filed>
export const filedRakesSchema: z.ZodMiniType<FiledRakes> = filed

function changeOf(rake: Rake, { position, fact }: Entered): RakeChange[] {
  const was = findRake(position, rake.id)
  const keys = was ? KEYS.filter((key) => was[key] !== rake[key]) : []
  if (was && keys.length === 0) return []
  return [
    {
      id: rake.id,
      changed: Object.fromEntries(keys.map((key) => [key, rake[key]])),
      ...((!was || keys.includes('stay')) && { whole: values.parse(rake) }),
      ...(!was && fact.type === 'rakeSplit' && { partOf: fact.rakeId }),
    },
  ]
}

export function filedFor(entered: Entered, after: Position): { rakes?: RakeChange[] } {
  const { fact, happenedAt } = entered
  const rakes = after.rakes.flatMap((rake) => changeOf(rake, entered))
  if (fact.type === 'rakeLeft') rakes.push({ id: fact.rakeId, changed: {}, leftAt: happenedAt })
  if (fact.type === 'rakesJoined') rakes.push({ id: fact.otherId, changed: {}, joinedTo: fact.rakeId })
  return rakes.length > 0 ? { rakes } : {}
}
