import * as z from 'zod/mini'
import { custodySchema } from '../procedures/custody/facts'
import { deviceSchema } from '../procedures/device/device'
import { partyParticularsSchema, partySchema } from '../procedures/parties/party'
import { legSchema, pilotSchema } from '../procedures/pilots/pilot'
import { pushBackSchema } from '../procedures/push-back/push-back'
import { standingTrainSchema } from '../procedures/push-back/standing'
import { signalSchema } from '../procedures/signals/signal'
import { trackReportSchema } from '../procedures/track/report'
import { sectionsTo } from '../station/lines'
import { cautionSchema, EMPTY_SETUP, personSchema, setupSchema } from '../station/setup'
import { dutySchema } from './books/declaration'
import { clockJumpSchema } from './clock'
import { FIRST_SERIES, serialsSchema } from './papers/serials'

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

/** A pilot's latest arrival, with what is needed to take it back. */
const arrival = z.object({
  entry: z.int(),
  at: z.number(),
  place: z.string(),
  before: pilotSchema,
  legs: z.array(legSchema),
  lastMoves: z.record(z.string(), z.nullable(lastMove)),
})
export type Arrival = z.infer<typeof arrival>

const position = z.object({
  /** How many entries it sums up. */
  entries: z.int(),
  setup: setupSchema,
  /** Names that staff have had here and have no longer. */
  formerStaff: z.array(personSchema),
  /** What the next declaration has to say of the set-up, and how many more changes it has no room for. */
  setupChanges: z.object({ listed: z.array(z.string()), more: z.int() }),
  duty: dutySchema,
  pilots: z.array(pilotSchema),
  sections: z.record(z.string(), sectionRecord),
  /** When communication failed, by siding line. */
  failures: z.record(z.string(), z.number()),
  restrictions: z.array(restriction),
  arrivals: z.array(arrival),
  pushBacks: z.array(pushBackSchema),
  signals: z.array(signalSchema),
  trackReports: z.array(trackReportSchema),
  /** Reports certified before the Loco Pilot's memo came, which may yet name another place. */
  memosDue: z.array(trackReportSchema),
  standingTrains: z.array(standingTrainSchema),
  parties: z.array(partySchema),
  /** Lately off the line, and likely to go out again. */
  recentParties: z.array(partyParticularsSchema),
  /** The in-charges' devices whose codes have been scanned here. */
  devices: z.array(z.object({ key: z.string(), name: z.string() })),
  /** Null at a station. */
  device: z.nullable(deviceSchema),
  pns: z.object({
    sheet: z.nullable(z.string()),
    lastGiven: z.nullable(z.string()),
    lastGivenAt: z.number(),
    lastReceived: z.array(z.object({ from: z.string(), pn: z.string() })),
  }),
  serials: serialsSchema,
  recent: z.object({ engines: z.array(z.string()), works: z.array(z.string()) }),
  custody: custodySchema,
  /** When the last entry was recorded, and the latest jump between two entries. */
  clock: z.object({ lastAt: z.nullable(z.number()), jump: z.nullable(clockJumpSchema) }),
})

/** The present position: all that a decision needs, at a size that does not grow with the journal. */
export type Position = z.infer<typeof position>
export const positionSchema: z.ZodMiniType<Position> = position

export const EMPTY_POSITION: Position = {
  entries: 0,
  setup: EMPTY_SETUP,
  formerStaff: [],
  setupChanges: { listed: [], more: 0 },
  duty: { phase: 'vacant', sm: null, since: 0, firstEntry: 1, declaration: null },
  pilots: [],
  sections: {},
  failures: {},
  restrictions: [],
  arrivals: [],
  pushBacks: [],
  signals: [],
  trackReports: [],
  memosDue: [],
  standingTrains: [],
  parties: [],
  recentParties: [],
  devices: [],
  device: null,
  pns: { sheet: null, lastGiven: null, lastGivenAt: 0, lastReceived: [] },
  serials: { series: FIRST_SERIES, authorities: 0, cautionOrders: {} },
  recent: { engines: [], works: [] },
  custody: { key: null, damage: [], inDoubtAt: null, retiredAt: null },
  clock: { lastAt: null, jump: null },
}

/** The number that the first fact of a decision will get. Pilots and permissions are known by it. */
export const nextEntry = ({ entries }: Position): number => entries + 1

/** How a position is stored, and how one stored by an earlier version is read. */
export interface PositionFormat {
  empty: Position
  schema: z.ZodMiniType<Position>
  /** By part. A part that a stored position does not name counts as version 1. */
  versions: Record<string, number>
  /**
   * Given every stored position, even one of these versions. `changed` says that a replay of the journal may give
   * something else. It speaks for every checkpoint too, so it goes by `from` and not by what this position holds.
   */
  upcast: (stored: unknown, from: Record<string, number>) => { position: unknown; changed: boolean }
}

const earlierPilot = z.looseObject({ at: z.string(), legs: z.array(legSchema) })
const earlierPosition = z.looseObject({
  setup: setupSchema,
  pilots: z.array(earlierPilot),
  arrivals: z.array(z.looseObject({ before: earlierPilot })),
  pushBacks: z.array(z.looseObject({})),
  trackReports: z.array(z.looseObject({})),
  device: z.nullable(z.looseObject({ person: personSchema, working: z.nullable(z.looseObject({})) })),
})

/** Gives a position of version 1 whichever fields it lacks. Where the truth is not known, they err on the safe side. */
function withNewFields(stored: unknown): unknown {
  const earlier = earlierPosition.parse(stored)
  const { setup, device } = earlier
  const pilot = (one: z.infer<typeof earlierPilot>): unknown => ({
    // An arrival may remember a place that has since left the set-up.
    keeps: (setup.sections.some(({ id }) => id === one.at) ? sectionsTo(setup, one.at) : []).flatMap(
      ({ id, system }) => (system === 'one-pilot' ? id : []),
    ),
    cameBy: null,
    formationKnown: false,
    pushesAs: one.legs.some(({ propulsion }) => propulsion === 'pushing-without-brake-van')
      ? 'pushing-without-brake-van'
      : 'pushing',
    exceptionalOrder: '',
    ...one,
  })
  return {
    ...EMPTY_POSITION,
    ...earlier,
    pilots: earlier.pilots.map(pilot),
    arrivals: earlier.arrivals.map((one) => ({ ...one, before: pilot(one.before) })),
    pushBacks: earlier.pushBacks.map((one) => ({ crewTold: null, ...one })),
    trackReports: earlier.trackReports.map((one) => ({ reportedKm: one.km, sent: [], ...one })),
    device: device && {
      ...device,
      working: device.working && { workedBy: device.person.name, ...device.working },
    },
  }
}

export const POSITION_FORMAT: PositionFormat = {
  empty: EMPTY_POSITION,
  schema: positionSchema,
  versions: { position: 2 },
  upcast(stored, { position: version = 1 }) {
    const changed = version < 2
    return { position: changed ? withNewFields(stored) : stored, changed }
  },
}
