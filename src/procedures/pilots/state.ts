import * as z from 'zod/mini'
import type { StatePart, Stored } from '../../kernel/position'
import { eachOf, fieldsOf } from '../../kernel/position-format'
import { cautionSchema, personSchema, setupSchema, type Setup } from '../../station/setup'
import { pushes, slowerOf } from './formation'
import { keptFrom, legSchema, pilotSchema, type Leg } from './pilot'

const lastMove = z.object({ from: z.string(), to: z.string(), at: z.number(), pilot: z.string() })
export type LastMove = z.infer<typeof lastMove>

const sectionRecord = z.object({
  /** Kept here so that the register of a section since removed still has a heading. */
  name: z.string(),
  /** When the SM stated what was on it; null until then. */
  statedAt: z.nullable(z.number()),
  rows: z.int(),
  lastMove: z.nullable(lastMove),
  /** What the next dispatch to this line starts from. */
  lastTrip: z.nullable(z.object({ train: z.string(), inCharge: personSchema, work: z.string() })),
})
export type SectionRecord = z.infer<typeof sectionRecord>

const restriction = z.object({ id: z.int(), sectionId: z.string(), caution: cautionSchema })
export type Restriction = z.infer<typeof restriction>

const legsOf = (stored: Stored | undefined): Leg[] => z.array(legSchema).safeParse(stored?.legs).data ?? []

/** A pilot stored before its formation was kept. Where its legs do not say, it is taken to push without a brake van. */
function withFormation(stored: Stored, setup: Setup | undefined, lastArrival?: Stored): Stored {
  const pushed = [...legsOf(lastArrival), ...legsOf(stored)].filter(pushes)
  const cameBy = legsOf(lastArrival).at(-1)
  return {
    keeps: setup && keptFrom(setup, String(stored.at)),
    cameBy: pushes(cameBy) ? cameBy : null,
    formationKnown: false,
    pushesAs:
      pushed.length > 0
        ? pushed.map(({ propulsion }) => propulsion).reduce(slowerOf)
        : 'pushing-without-brake-van',
    exceptionalOrder: '',
    ...stored,
  }
}

function withFormations({ setup: stored, pilots, arrivals }: Stored): Stored {
  const setup = setupSchema.safeParse(stored).data
  const arrivalOf = ({ id }: Stored): Stored | undefined =>
    [arrivals]
      .flat()
      .map(fieldsOf)
      .find(({ before }) => fieldsOf(before).id === id)
  return {
    pilots: eachOf(pilots, (pilot) => withFormation(pilot, setup, arrivalOf(pilot))),
  }
}

const state = z.object({
  pilots: z.array(pilotSchema),
  sections: z.record(z.string(), sectionRecord),
  restrictions: z.array(restriction),
  recent: z.object({ engines: z.array(z.string()), works: z.array(z.string()) }),
})
export type PilotsState = z.infer<typeof state>

export const STATE: StatePart<PilotsState> = {
  shape: state.shape,
  empty: { pilots: [], sections: {}, restrictions: [], recent: { engines: [], works: [] } },
  upcasters: [withFormations, null, null],
}
