import * as z from 'zod/mini'
import type { Entered } from '../../kernel/effects'
import type { Position } from '../../kernel/position'
import { workedSchema, type Worked } from './state'

/** A trip is filed with the diary line that ends it, so that its code can be shown however many have followed. */
export interface Ended {
  entry: number
  tripEnded: Worked
}
export const endedSchema: z.ZodMiniType<Ended> = z.object({ entry: z.int(), tripEnded: workedSchema })

export function fileEnded({ position }: Entered, { working }: Position): Partial<Ended> {
  if (working?.phase !== 'closed' || position.working?.phase === 'closed') return {}
  const { id, trip, signedBy, workedBy, formerly, securing, home, since, until } = working
  return {
    tripEnded: { id, trip, signedBy, workedBy, formerly, ...(securing && { securing }), home, since, until },
  }
}
