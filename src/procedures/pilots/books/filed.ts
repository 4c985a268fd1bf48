import * as z from 'zod/mini'
import type { Entered } from '../../../kernel/effects'
import type { Position } from '../../../kernel/position'
import { holdsChanged, holdSchema } from './holds'
import { tripStepSchema, tripStepsOf } from './trips'

const filed = z.object({
  holds: z._default(z.array(holdSchema), []),
  trips: z._default(z.array(tripStepSchema), []),
})
/** Kept with each diary line, for the day's chart and the month's trips. */
export type Filed = z.infer<typeof filed>
export const filedSchema: z.ZodMiniType<Filed> = filed

export const filedFor = (entered: Entered, after: Position): Filed => ({
  holds: holdsChanged(entered.position, after),
  trips: tripStepsOf(entered),
})
