import * as z from 'zod/mini'
import { BLOCK_SYSTEMS } from '../station/block-section'
import type { ClauseId } from './packs'

// The packs of the main-line procedures. Each names the clause behind each step, because railways number them differently.

const sentence = z.string().check(z.minLength(1))
const kmph = z.int().check(z.positive())
const metres = z.int().check(z.nonnegative())
/** `faultsOf` checks that the clause exists. */
const clause = z.custom<ClauseId>((value) => typeof value === 'string')
const cites = <const Step extends string>(...steps: Step[]): z.ZodMiniType<Record<Step, ClauseId>> =>
  z.record(z.enum(steps), clause)

const pack = z.strictObject({
  /** Stored in the set-up, so it never changes. */
  id: sentence,
  railway: sentence,
  source: sentence,
  amendment: z.nullable(sentence),
  clauses: z.record(z.string(), sentence),
})

const reason = z.strictObject({
  id: sentence,
  text: sentence,
  /** The clause by which this reason needs no permission. */
  exemptBy: z.optional(clause),
})
export type Reason = z.infer<typeof reason>

const pushBackPack = z.extend(pack, {
  leadingKmph: kmph,
  otherKmph: kmph,
  cites: cites(
    'procedure',
    'telephone',
    'cautionOrder',
    'gates',
    'continuousBrake',
    'lights',
    'speed',
    'noGuard',
    'noBrakeVan',
    'reception',
  ),
  trains: z.record(
    z.enum(['passenger', 'goods']),
    z.strictObject({ clause, reasons: z.array(reason).check(z.minLength(1)) }),
  ),
  /** `{lookout}` is the Guard, or the ALP on a train that has none. */
  duties: z.array(
    z.strictObject({
      when: z.optional(z.enum(['leading', 'other', 'walking', 'gates', 'passenger'])),
      text: sentence,
      clauses: z.array(clause).check(z.minLength(1)),
    }),
  ),
})
export type PushBackPack = z.infer<typeof pushBackPack>
export const pushBackPackSchema: z.ZodMiniType<PushBackPack> = pushBackPack

const signalsPack = z.extend(pack, {
  cites: cites('approaching', 'advice', 'authority', 'memo', 'acknowledgement'),
  advice: z.strictObject({ standing: sentence, moving: sentence }),
})
export type SignalsPack = z.infer<typeof signalsPack>
export const signalsPackSchema: z.ZodMiniType<SignalsPack> = signalsPack

/** How a train passes a reported spot. What is left out is not in that railway's rule. */
const passage = z.strictObject({
  clause,
  start: z.optional(sentence),
  entryKmph: z.optional(kmph),
  beforeMetres: z.optional(metres),
  /** 0 is a dead stop just short of the spot. */
  stopShortMetres: z.optional(metres),
  stopShortMasts: z.optional(z.int().check(z.positive())),
  atTheStop: z.optional(sentence),
  overKmph: z.optional(kmph),
  poorVisibilityKmph: z.optional(kmph),
  beyondMetres: z.optional(metres),
})
export type Passage = z.infer<typeof passage>

const systems = z.array(z.enum(BLOCK_SYSTEMS))
const addressee = z.strictObject({
  whom: sentence,
  clause,
  systems: z.optional(systems),
  ask: z.optional(sentence),
})
export type ToTell = z.infer<typeof addressee>

const trackPack = z.extend(pack, {
  cites: cites('closing', 'memo', 'inspection', 'certificate', 'unsafe'),
  memoBeforeMovement: z.boolean(),
  stopAllTrains: z.optional(z.strictObject({ systems, clause })),
  tell: z.array(addressee),
  train: passage,
  automaticTrain: z.optional(passage),
  /** Once a Loco Pilot has passed and found nothing. */
  laterTrain: z.optional(passage),
  footplate: z.optional(passage),
  engineerByRail: z.optional(passage),
})
export type TrackPack = z.infer<typeof trackPack>
export const trackPackSchema: z.ZodMiniType<TrackPack> = trackPack

/** It applies if the answers agree with any one of these. */
const when = z.optional(z.array(z.record(z.string(), z.boolean())))

const question = z.strictObject({
  id: sentence,
  when,
  text: sentence,
  clause,
  /** Makes it a condition: what is missing if the answer is no. */
  ifNo: z.optional(sentence),
})
export type SpeedQuestion = z.infer<typeof question>

const situation = z.strictObject({
  id: sentence,
  title: sentence,
  questions: z.array(question),
  ifUnmet: sentence,
  /** The first that applies is the answer. `upTo` names the most that the SM may give from special instructions. */
  limits: z.array(
    z.strictObject({
      when,
      figure: z.optional(sentence),
      upTo: z.optional(sentence),
      walking: z.optional(z.boolean()),
      text: sentence,
      clause,
    }),
  ),
})
export type Situation = z.infer<typeof situation>

const speedsPack = z
  .extend(pack, { figures: z.record(z.string(), kmph), situations: z.array(situation).check(z.minLength(1)) })
  .check(
    z.refine(
      ({ figures, situations }) =>
        situations.every(({ limits }) =>
          limits.every(({ figure, upTo }) => [figure, upTo].every((name) => !name || name in figures)),
        ),
      'A limit names a figure that the pack does not have',
    ),
    z.refine(
      ({ situations }) => situations.every(({ limits }) => limits.some((limit) => !limit.when)),
      'Each situation needs a limit with no "when"',
    ),
  )
export type SpeedsPack = z.infer<typeof speedsPack>
export const speedsPackSchema: z.ZodMiniType<SpeedsPack> = speedsPack
