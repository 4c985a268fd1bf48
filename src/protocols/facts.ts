import * as z from 'zod/mini'
import type { Person } from '../station/setup'
import type { Instant } from '../station/time'
import { anyFact } from './any-fact'
import { communicationFactSchema, type CommunicationFact } from './communication/facts'
import { comparedFactSchema, type ComparedFact } from './compare/facts'
import { custodyFactSchema, type CustodyFact } from './custody/facts'
import { deviceFactSchema, type DeviceFact } from './device/facts'
import { dutyFactSchema, type DutyFact } from './duty/facts'
import { mainLineFactSchema, type MainLineFact } from './main-line/facts'
import { pilotFactSchema, type PilotFact } from './pilots/facts'
import { recordFactSchema, type RecordFact } from './records/facts'

export type Fact =
  | PilotFact
  | DutyFact
  | CommunicationFact
  | RecordFact
  | MainLineFact
  | ComparedFact
  | DeviceFact
  | CustodyFact
export type FactOf<Type extends Fact['type']> = Extract<Fact, { type: Type }>

export const factSchema: z.ZodMiniType<Fact> = anyFact(
  pilotFactSchema,
  dutyFactSchema,
  communicationFactSchema,
  recordFactSchema,
  mainLineFactSchema,
  comparedFactSchema,
  deviceFactSchema,
  custodyFactSchema,
)

/** A fact with its place in the journal. */
export interface Recorded<Of extends Fact = Fact> {
  number: number
  happenedAt: Instant
  recordedAt: Instant
  by: Person
  fact: Of
}

export function isPilotFact(fact: Fact): fact is PilotFact {
  return 'pilotId' in fact && fact.type !== 'entryCorrected'
}
