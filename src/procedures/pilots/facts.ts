import * as z from 'zod/mini'
import { tripSchema } from '../../exchange/payloads'
import { receivedPnSchema } from '../../kernel/private-numbers'
import { pnSchema as pn } from '../../station/private-number'
import { MEANS, personSchema } from '../../station/setup'
import { signatureSchema } from '../../station/signature'
import { storedName as name, storedLine as line } from '../../station/stored'
import { sidingPaperSchema } from './papers/paper'
import { legSchema, particularsSchema } from './pilot'

const legs = z.array(legSchema)
const papers = z.array(sidingPaperSchema)

/** How the pilot in-charge vouched for a report. */
const confirmation = z.discriminatedUnion('by', [
  z.object({ by: z.literal('signature'), name, signature: signatureSchema }),
  z.object({ by: z.literal('pin'), name }),
  z.object({ by: z.literal('device'), name, entry: z.int() }),
  z.object({ by: z.literal('pn'), name, pn, means: z.enum(MEANS), initials: name, pnGiven: z.nullable(pn) }),
  z.object({ by: z.literal('paper'), name, pn: z.nullable(pn) }),
])
export type Confirmation = z.infer<typeof confirmation>

const advice = z.enum(['placement', 'clearance', 'both'])
export type Advice = z.infer<typeof advice>

const pushing = z.object({
  exceptionalOrder: line,
  takeOffLineKeptFree: z.boolean(),
})

const basis = z.enum(['without-authority', 'paper', 'opening'])
export type Basis = z.infer<typeof basis>

const about = z.object({ pilotId: z.int() })
/** Steps recorded before the question of securing was asked do not raise it when they are read again. */
const mayLeave = z.extend(about, { asksSecuring: z.optional(z.literal(true)) })

// Facts that give legs list all the pilot's legs afterwards, so that reading back needs no rule and no set-up.
const pilotFact = z.discriminatedUnion('type', [
  z.extend(mayLeave, {
    type: z.literal('pilotPermitted'),
    particulars: particularsSchema,
    legs,
    pnGiven: z.nullable(pn),
    pnReceived: z.nullable(receivedPnSchema),
    means: z.nullable(z.enum(MEANS)),
    load: line,
    pushing: z.nullable(pushing),
    dispatch: z.nullable(z.object({ boundFor: z.string(), work: line, advice: z.nullable(advice) })),
    locoPilot: z.optional(name),
    /** What the authority's QR code says. */
    trip: z.optional(tripSchema),
    papers,
  }),
  z.extend(about, {
    type: z.literal('assistanceSent'),
    particulars: particularsSchema,
    legs,
    assisting: z.object({ party: z.int(), name: line }),
    orderedBy: line,
    papers,
  }),
  z.extend(mayLeave, {
    type: z.literal('moveRecorded'),
    particulars: particularsSchema,
    basis,
    from: z.string(),
    /** Null for a pilot found standing. */
    to: z.nullable(z.string()),
    standsIn: z.nullable(z.string()),
    legs,
    pnGiven: z.nullable(pn),
    note: line,
    /** For a row copied from the paper register. */
    copied: z.optional(
      z.object({
        /** Its arrival is the next entry. */
        over: z.boolean(),
        /** The rows whose pilots the SM says were in the section with it. */
        sharedWith: z.array(z.object({ row: z.string(), pilot: z.string() })),
      }),
    ),
  }),
  z.extend(about, { type: z.literal('pilotLeft'), acknowledged: z.boolean() }),
  z.extend(about, {
    type: z.literal('authorityCancelled'),
    reason: line,
    pnReceived: z.nullable(receivedPnSchema),
  }),
  z.extend(about, {
    type: z.literal('unusedAuthorityCancelled'),
    /** The entry that gave it. */
    permission: z.int(),
    reason: line,
    /** Null where the paper is handed back at the station. */
    pnReceived: z.nullable(receivedPnSchema),
  }),
  z.extend(about, {
    type: z.literal('pilotReceived'),
    line: name,
    by: z.enum(['shunt-signal', 'pilot-in-memo']),
    lineOccupied: z.boolean(),
    papers,
  }),
  z.extend(mayLeave, {
    type: z.literal('pilotArrived'),
    place: z.string(),
    standsIn: z.nullable(z.string()),
    leftAt: z.nullable(z.number()),
    lastVehicle: z.nullable(name),
    confirmation: z.nullable(confirmation),
    /** For a row copied from the paper register. A pilot that has since gone on from there is not put on the board. */
    copied: z.optional(z.object({ wentOn: z.boolean() })),
  }),
  z.extend(about, { type: z.literal('lastVehicleDiffered'), place: z.string(), advised: name, seen: name }),
  z.extend(about, { type: z.literal('adviceCorrected'), lastVehicle: name, reason: line }),
  z.extend(about, { type: z.literal('arrivedIncomplete'), place: z.string(), note: line }),
  z.extend(about, {
    type: z.literal('lineExamined'),
    place: z.string(),
    standsIn: z.nullable(z.string()),
    examinedBy: line,
  }),
  z.extend(about, { type: z.literal('arrivalTakenBack'), arrival: z.int(), reason: line }),
  z.extend(about, { type: z.literal('pilotTurnedBack'), reason: line, confirmation }),
  z.extend(about, { type: z.literal('pilotFailed'), where: line }),
  z.extend(about, { type: z.literal('shuntingBegan'), legs, pnGiven: pn }),
  z.extend(about, { type: z.literal('shuntingEnded'), pnReceived: receivedPnSchema }),
  z.extend(about, { type: z.literal('sidingMemoNoted'), held: z.boolean() }),
  z.extend(about, { type: z.literal('inChargeRelieved'), inCharge: personSchema }),
  z.extend(about, { type: z.literal('engineChanged'), engine: name, reason: line }),
  z.extend(mayLeave, { type: z.literal('pilotStabled') }),
  z.extend(mayLeave, {
    type: z.literal('engineLeft'),
    /** The engine left behind becomes this new pilot; it was part of `partedFrom`. */
    particulars: particularsSchema,
    partedFrom: z.int(),
    /** Not read: what it holds follows from where it is. */
    standsIn: z.nullable(z.string()),
  }),
  z.extend(about, {
    type: z.literal('pilotsCoupled'),
    attached: z.int(),
    engine: name,
    lastVehicle: name,
    legs,
  }),
  z.extend(about, { type: z.literal('cautionOrderReissued'), means: z.nullable(z.enum(MEANS)), papers }),
])
export type PilotFact = z.infer<typeof pilotFact>
export const pilotFactSchema: z.ZodMiniType<PilotFact> = pilotFact
