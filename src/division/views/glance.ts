// What the division's page shows of a station. It is worked out as entries come, so that page never reads a journal.
import * as z from 'zod/mini'
import { statusOf } from '../../kernel/books/declaration'
import type { Position } from '../../kernel/position'
import { inEnglish } from '../../messages/phrase'
import { overdueAfter, stateOfPilot } from '../../procedures/pilots/public'
import { freeUntil } from '../../procedures/rakes/public'
import { unsecuredText } from '../../procedures/securing/public'
import { isPlace, lineName } from '../../station/lines'

const time = z.nullable(z.number())

const glance = z.object({
  /** When the last entry that it sums up was made. */
  at: time,
  sm: z.nullable(z.object({ name: z.string(), since: z.number() })),
  pilots: z.array(z.object({ name: z.string(), status: z.string(), overdueAfter: time })),
  /** Those in a siding whose free time is running. */
  rakes: z.array(z.object({ name: z.string(), siding: z.string(), freeUntil: z.number() })),
  unsecured: z.array(z.string()),
  failures: z.array(z.object({ line: z.string(), since: z.number() })),
  /** Sections whose position the SM has yet to state. */
  unknown: z.int(),
  retired: z.boolean(),
})
export type Glance = z.infer<typeof glance>
export const glanceSchema: z.ZodMiniType<Glance> = glance

export function glanceAt(position: Position): Glance {
  const { setup, duty, clock, pilots, rakes, unsecured, failures, sections, custody } = position
  return {
    at: clock.lastAt,
    sm: duty.sm && { name: duty.sm.name, since: duty.since },
    pilots: pilots.map((pilot) => {
      const stated = stateOfPilot(setup, pilot)
      // With no day to be seen from, its time has its date.
      return {
        name: stated.name,
        status: inEnglish(statusOf(stated, '')),
        overdueAfter: overdueAfter(position, pilot),
      }
    }),
    rakes: rakes.flatMap((rake) => {
      const until = freeUntil(rake)
      return until === null ? [] : { name: rake.name, siding: rake.siding, freeUntil: until }
    }),
    unsecured: unsecured.map((left) => inEnglish(unsecuredText(left))),
    failures: Object.entries(failures).map(([id, since]) => ({
      line: isPlace(setup, id) ? lineName(setup, id) : id,
      since,
    })),
    unknown: setup.sections.filter(({ id }) => !sections[id]?.statedAt).length,
    retired: custody.retiredAt !== null,
  }
}
