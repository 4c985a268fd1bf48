// Commands for the main line, with every confirmation made unless a test says otherwise.
import type { Position } from '../../src/kernel/position'
import type { Command } from '../../src/kernel/registry'
import { findPushBack, gatesOpen, partiesBehind } from '../../src/procedures/push-back/push-back'
import type { Request } from '../../src/procedures/push-back/request'
import type { RunningLine } from '../../src/station/block-section'
import type { BlockSection } from '../../src/station/setup'
import { freshPn, type CommandNamed } from './commands'

type Changes<Type extends Command['type']> = Partial<CommandNamed<Type>>

export function blockSection(id: string, changes: Partial<BlockSection> = {}): BlockSection {
  return {
    id,
    neighbour: id,
    lines: 'single',
    system: 'absolute',
    stationKm: 0,
    neighbourKm: 9999,
    outward: 'up',
    gates: [],
    ...changes,
  }
}

export function ask(on: RunningLine, changes: Partial<Request> = {}): CommandNamed<'askPushBack'> {
  const request: Request = {
    on,
    we: 'rear',
    train: 'T1',
    engine: '',
    km: null,
    contact: 'phone',
    kind: 'goods',
    reason: 'stalled',
    guard: true,
    brakeVan: true,
    rides: 'leading',
    continuousBrake: true,
    poorVisibility: false,
    lights: true,
    emergency: false,
  }
  return { type: 'askPushBack', request: { ...request, ...changes } }
}

export function closeGates(position: Position, pushBackId: number): Command[] {
  const pushBack = findPushBack(position, pushBackId)
  return (pushBack ? gatesOpen(position, pushBack) : []).map(({ name: gate }) => ({
    type: 'reportGateClosed',
    pushBackId,
    gate,
    gateman: 'G. Example',
  }))
}

export function answerForParties(position: Position, pushBackId: number, warned = true): Command[] {
  const pushBack = findPushBack(position, pushBackId)
  return (pushBack ? partiesBehind(position, pushBack) : []).map(({ id: partyId }) => ({
    type: 'answerForParty',
    pushBackId,
    partyId,
    warned,
  }))
}

export const permit = (
  pushBackId: number,
  changes: Changes<'permitPushBack'> = {},
): CommandNamed<'permitPushBack'> => ({
  type: 'permitPushBack',
  pushBackId,
  noTrainBehind: true,
  pn: freshPn(),
  ...changes,
})

export const admit = (
  pushBackId: number,
  changes: Changes<'admitPushBack'> = {},
): CommandNamed<'admitPushBack'> => ({
  type: 'admitPushBack',
  pushBackId,
  line: 'Line 1',
  by: 'pilot-in-memo',
  pointsClamped: true,
  lineOccupied: false,
  ...changes,
})

export const arrive = (pushBackId: number, complete = true): CommandNamed<'reportPushBackIn'> => ({
  type: 'reportPushBackIn',
  pushBackId,
  reportedBy: 'Guard',
  complete,
})

export const end = (
  pushBackId: number,
  changes: Changes<'endPushBack'> = {},
): CommandNamed<'endPushBack'> => ({
  type: 'endPushBack',
  pushBackId,
  how: 'withdrawn',
  reportedBy: 'Guard',
  crewKnows: true,
  reason: '',
  ...changes,
})

export const party = (
  blockSectionId: string,
  name: string,
  km: string | null = null,
): CommandNamed<'listParty'> => ({
  type: 'listParty',
  party: { blockSectionId, name, persons: null, km },
})

export const putBack = (changes: Changes<'putSignalBack'> = {}): CommandNamed<'putSignalBack'> => ({
  type: 'putSignalBack',
  train: 'T1',
  signals: '',
  state: 'standing',
  holdsAuthority: false,
  reason: '',
  ...changes,
})

export const locate = (reportId: number, km: string): CommandNamed<'detailTrack'> => ({
  type: 'detailTrack',
  reportId,
  km,
  train: 'T0',
  what: '',
  trainsInside: '',
})

export const memo = (reportId: number, km: string): CommandNamed<'recordTrackMemo'> => ({
  type: 'recordTrackMemo',
  reportId,
  km,
  from: 'L. Example',
  text: '',
})

export const allStopped = (reportId: number): CommandNamed<'confirmTrainsStopped'> => ({
  type: 'confirmTrainsStopped',
  reportId,
  confirmedBy: 'Controller',
})

export const caution = (
  on: RunningLine,
  changes: Changes<'issueTrackCaution'> = {},
): CommandNamed<'issueTrackCaution'> => ({
  type: 'issueTrackCaution',
  on,
  train: 'T2',
  engine: '',
  heading: 'outward',
  run: 'train',
  engineerOnBoard: true,
  knowsOfStanding: true,
  poorVisibility: false,
  ...changes,
})

export const unsafe = (reportId: number): CommandNamed<'confirmUnsafe'> => ({
  type: 'confirmUnsafe',
  reportId,
  train: 'T2',
  note: '',
})

export const inspect = (reportId: number, visibleFault = false): CommandNamed<'recordInspection'> => ({
  type: 'recordInspection',
  reportId,
  engineer: 'E. Example',
  visibleFault,
  note: '',
})

export const certify = (
  reportId: number,
  speed: number | 'normal' | null,
  km = '245.400',
): CommandNamed<'certifyTrack'> => ({
  type: 'certifyTrack',
  reportId,
  engineer: 'E. Example',
  speed,
  km,
  ridden: true,
})
