import * as z from 'zod/mini'
import { communicationFactSchema, type CommunicationFact } from '../procedures/communication/facts'
import { comparedFactSchema, type ComparedFact } from '../procedures/compare/facts'
import { custodyFactSchema, type CustodyFact } from '../procedures/custody/facts'
import { deviceFactSchema, type DeviceFact } from '../procedures/device/facts'
import { dutyFactSchema, type DutyFact } from '../procedures/duty/facts'
import { pilotFactSchema, type PilotFact } from '../procedures/pilots/facts'
import { recordFactSchema, type RecordFact } from '../procedures/records/facts'
import type { Person } from '../station/setup'
import type { Instant } from '../station/time'
import { anyFact } from './any-fact'
import { mainLineFactSchema, type MainLineFact } from './main-line/facts'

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
