import * as z from 'zod/mini'
import { signingSchema, statementSchema } from '../../kernel/books/declaration'
import type { StatePart, Stored } from '../../kernel/position'

const state = z.object({
  handover: z.object({
    phase: z.enum(['vacant', 'onDuty', 'declared', 'declarationOutOfDate']),
    declaration: z.nullable(z.object({ statement: statementSchema, outgoing: signingSchema })),
  }),
})
export type DutyState = z.infer<typeof state>

export const STATE: StatePart<DutyState> = {
  shape: state.shape,
  empty: { handover: { phase: 'vacant', declaration: null } },
  // It was kept with who is on duty.
  upcasters: [({ duty }: Stored): Stored => ({ handover: duty })],
}
