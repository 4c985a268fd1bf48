import type { Value, ValueName } from '../../src/kernel/put-right/step'
import type { Command, Recorded } from '../../src/kernel/registry'
import type { Pushing } from '../../src/procedures/pilots/permission'
import type { Vouching } from '../../src/procedures/pilots/vouching'
import type { CorrectValue } from '../../src/procedures/put-right/correct'
import type { StrikeEntry } from '../../src/procedures/put-right/strike'
import { STATION } from '../../src/station/lines'

// Commands with every answer given, for a test to spoil one at a time.

let pnsUsed = 0
export const freshPn = () => String(1000 + (pnsUsed++ % 9000))

const engines = new Map<string, string>()

/** Each train has its own engine and in-charge. */
export function particulars(train: string) {
  const engine = engines.get(train) ?? String(30001 + engines.size)
  engines.set(train, engine)
  return { train, engine, inCharge: { id: null, name: `In-charge of ${train}` } }
}

export const LAST_VEHICLE = '61250619336'
const SIGNED: Vouching = { by: 'signature', signature: 'M10 10L90 40' }
export const byPn = (theirPn = freshPn()): Vouching => ({
  by: 'pn',
  theirPn,
  means: 'vhf',
  initials: 'IC',
  pn: freshPn(),
})

export function pushing(changes: Partial<Pushing> = {}): Pushing {
  const arranged = { trailingEndProtected: true, takeOffLineFree: true }
  return { ahead: true, back: false, brakeVan: true, exceptionalOrder: '', ...arranged, ...changes }
}

export type CommandNamed<Type extends Command['type']> = Extract<Command, { type: Type }>
type Changes<Type extends Command['type']> = Partial<CommandNamed<Type>>

const answers = (to: string) => ({
  to,
  lastVehicle: LAST_VEHICLE,
  pn: freshPn(),
  pushing: pushing({ ahead: false }),
  operatingInCharge: { name: 'O. Example', pn: freshPn(), yardClear: true },
})

export function send(
  train: string,
  to: string,
  changes: Changes<'sendPilot'> = {},
): CommandNamed<'sendPilot'> {
  const papers = { work: 'Place empties', wagons: null, papersGoWithPilot: true, routeSet: true }
  return {
    type: 'sendPilot',
    ...particulars(train),
    ...answers(to),
    boundFor: to,
    advice: 'placement',
    ...papers,
    ...changes,
  }
}

export function permit(
  pilotId: number,
  to: string,
  changes: Changes<'permitMove'> = {},
): CommandNamed<'permitMove'> {
  return { type: 'permitMove', pilotId, ...answers(to), load: '58 BOXN', means: 'siding-phone', ...changes }
}

export function depart(pilotId: number, to: string, changes: Changes<'depart'> = {}): CommandNamed<'depart'> {
  return { type: 'depart', pilotId, to, acknowledged: true, ...changes }
}

export function arrive(
  pilotId: number,
  place: string,
  changes: Changes<'arrive'> = {},
): CommandNamed<'arrive'> {
  const vouching = place === STATION ? SIGNED : byPn()
  return {
    type: 'arrive',
    pilotId,
    place,
    complete: true,
    lastVehicle: null,
    leftAt: null,
    vouching,
    note: '',
    ...changes,
  }
}

export function cancel(
  pilotId: number,
  changes: Changes<'cancelAuthority'> = {},
): CommandNamed<'cancelAuthority'> {
  return {
    type: 'cancelAuthority',
    pilotId,
    paperWithdrawn: true,
    theirPn: freshPn(),
    reason: '',
    ...changes,
  }
}

export function turnBack(pilotId: number, changes: Changes<'turnBack'> = {}): CommandNamed<'turnBack'> {
  return { type: 'turnBack', pilotId, reason: '', standsComplete: true, vouching: byPn(), ...changes }
}

/** A move without authority, by a pilot on the board or by a train from the station. */
export function stray(
  who: number | string,
  to: string | null,
  changes: Changes<'recordMove'> = {},
): CommandNamed<'recordMove'> {
  const pilot = typeof who === 'number' ? who : { ...particulars(who), at: STATION }
  return {
    type: 'recordMove',
    pilot,
    to,
    basis: 'without-authority',
    pn: '',
    note: '',
    arrived: null,
    ...changes,
  }
}

export const fail = (sectionId: string): CommandNamed<'declareFailure'> => ({
  type: 'declareFailure',
  sectionId,
  noMeansWorks: true,
  note: '',
})
export const restore = (sectionId: string): CommandNamed<'restoreCommunication'> => ({
  type: 'restoreCommunication',
  sectionId,
  means: 'vhf',
})
export const beginShunting = (pilotId: number): CommandNamed<'beginShunting'> => ({
  type: 'beginShunting',
  pilotId,
  pn: freshPn(),
})
export const endShunting = (pilotId: number): CommandNamed<'endShunting'> => ({
  type: 'endShunting',
  pilotId,
  sectionClear: true,
  theirPn: freshPn(),
})

export const cancelUnused = (
  pilotId: number,
  sectionId: string,
  changes: Changes<'cancelUnused'> = {},
): CommandNamed<'cancelUnused'> => ({
  ...cancel(pilotId),
  type: 'cancelUnused',
  sectionId,
  ...changes,
})

export const couple = (pilotId: number, attached: number): CommandNamed<'couplePilots'> => ({
  type: 'couplePilots',
  pilotId,
  attached,
  lastVehicle: LAST_VEHICLE,
  reported: true,
})

/** The pilot leaves the engine of the train named `left`, and goes on with that of `goesOn`. */
export const leaveEngine = (pilotId: number, left: string, goesOn: string): CommandNamed<'leaveEngine'> => ({
  type: 'leaveEngine',
  pilotId,
  parting: { left: particulars(left).engine, goesOn: particulars(goesOn).engine },
})

const ON_THEIR_WORD = { reportedBy: 'B. Example', given: true }

export const strike = (entry: number, changes: Partial<StrikeEntry> = {}): StrikeEntry => ({
  type: 'strikeEntry',
  entry,
  why: 'tapped',
  reason: '',
  withdrawn: true,
  word: ON_THEIR_WORD,
  ...changes,
})

export const correct = (
  entry: number,
  name: ValueName,
  value: Value,
  changes: Partial<CorrectValue> = {},
): CorrectValue => ({
  type: 'correctValue',
  entry,
  name,
  value,
  why: 'mistyped',
  reason: '',
  register: [],
  overlapped: false,
  word: ON_THEIR_WORD,
  ...changes,
})
/** A row of the paper register, which meets no other row unless `register` is given. */
export function copy(
  train: string,
  sectionId: string,
  way: CommandNamed<'copyRow'>['way'],
  [happenedAt, arrivedAt]: [number, number | null],
  changes: Changes<'copyRow'> = {},
): CommandNamed<'copyRow'> {
  return {
    type: 'copyRow',
    ...particulars(train),
    sectionId,
    way,
    pnGiven: freshPn(),
    happenedAt,
    arrivedAt,
    pnReceived: arrivedAt === null ? '' : freshPn(),
    inRed: false,
    note: '',
    stillThere: null,
    register: [],
    shared: false,
    ...changes,
  }
}

export function signFor(
  { number, fact }: Pick<Recorded, 'number' | 'fact'>,
  name = 'L. Sample',
): CommandNamed<'signForPapers'> {
  const papers = 'papers' in fact ? fact.papers : []
  return {
    type: 'signForPapers',
    entry: number,
    papers,
    name,
    signature: 'M20 90L60 20L90 150L200 40L380 120',
  }
}
