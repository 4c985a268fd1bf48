import type { Position } from '../../kernel/position'
import { refuse, type Refusal } from '../../kernel/refusal'
import { phrase, type Phrase } from '../../messages/phrase'
import {
  blockSectionOf,
  isSameLine,
  journeyOver,
  type Heading,
  type Journey,
  type RunningLine,
} from '../../station/block-section'
import { stretchOf } from '../../station/kilometre'
import type { BlockSection, Setup } from '../../station/setup'
import { timeOf } from '../../station/time'
import { partiesIn, type Party } from '../parties/public'
import { reportsOn, type TrackReport } from '../track/public'
import type { PushBackFact } from './facts'
import type { Request } from './request'
import type { PushBack } from './state'

export const findPushBack = ({ pushBacks }: Position, id: number): PushBack | undefined =>
  pushBacks.find((pushBack) => pushBack.id === id)

export function unopenedPushBack(request: Request): PushBack {
  return {
    id: 0,
    phase: 'none',
    request,
    reason: '',
    since: 0,
    gates: [],
    parties: [],
    shortOf: [],
    permission: null,
    crewTold: null,
    reception: null,
  }
}

/** Whether it may be moving backwards, which closes its line (Precaution 11). */
export const isPushing = ({ phase }: PushBack): boolean => phase !== 'none' && phase !== 'asked'

/** It always goes back to the station in rear. */
export const headingBack = ({ we }: Request): Heading => (we === 'rear' ? 'inward' : 'outward')
export const wayBack = (setup: Setup, request: Request): Journey =>
  journeyOver(setup, request.on, headingBack(request))

export function gatesOpen({ setup }: Position, { request, gates }: PushBack): BlockSection['gates'] {
  return blockSectionOf(setup, request.on.blockSectionId).gates.filter(
    ({ name }) => !gates.some(({ gate }) => gate === name),
  )
}

/** Those in its block section, with the SM's answer for each: null until there is one. */
export function partiesBehind(
  position: Position,
  { request, parties }: PushBack,
): (Party & { warned: boolean | null })[] {
  return partiesIn(position, request.on.blockSectionId).map((party) => ({
    ...party,
    warned: parties.find(({ partyId }) => partyId === party.id)?.warned ?? null,
  }))
}

/** Where a reported spot lies from the train's engine. With masts, or no kilometre, only the crew can say. */
export function sideOf(
  { setup }: Position,
  request: Request,
  { km }: TrackReport,
): 'ahead' | 'behind' | 'unsure' {
  const [engine, spot] = [stretchOf(request.km ?? ''), stretchOf(km ?? '')]
  if (!engine || !spot) return 'unsure'
  const backIsRising = wayBack(setup, request).sign > 0
  if (backIsRising ? spot.toKm <= engine.fromKm : spot.fromKm >= engine.toKm) return 'ahead'
  return (backIsRising ? spot.fromKm > engine.toKm : spot.toKm < engine.fromKm) ? 'behind' : 'unsure'
}

/** Track reports that it may pass over, going back. */
export function reportsBehind(position: Position, { request, shortOf }: PushBack): TrackReport[] {
  return reportsOn(position, request.on).filter(
    (report) =>
      sideOf(position, request, report) !== 'ahead' &&
      !shortOf.some(({ reportId, km }) => reportId === report.id && km === report.km),
  )
}

/** Track reports that its permission does not cover. A certificate for its own speed or more changes nothing for it. */
export function untoldReports(position: Position, pushBack: PushBack): TrackReport[] {
  const { entry = 0, speed = Infinity } = pushBack.permission ?? {}
  return reportsBehind(position, pushBack).filter(
    ({ revised, restrictedKmph }) =>
      revised > entry && (restrictedKmph === null || (speed !== 'walking' && restrictedKmph < speed)),
  )
}

/** Those of them for which its crew has yet to be stopped. */
export const reportsToTell = (position: Position, pushBack: PushBack): TrackReport[] =>
  untoldReports(position, pushBack).filter(({ revised }) => revised > (pushBack.crewTold?.entry ?? 0))

export const mustBeStopped = ({ phase, crewTold }: PushBack): boolean => phase === 'unpermitted' && !crewTold

/** Told to stop, and given no word since. */
export const isHalted = ({ phase, crewTold, reception }: PushBack): boolean =>
  phase !== 'incomplete' && crewTold !== null && crewTold.entry > (reception?.entry ?? 0)

export function stateOfPushBack(pushBack: PushBack): Phrase {
  const { phase, reception, crewTold } = pushBack
  return crewTold && isHalted(pushBack)
    ? phrase(phase === 'unpermitted' ? 'pushBack.halted.unpermitted' : 'pushBack.halted', {
        time: timeOf(crewTold.at),
      })
    : phrase(`pushBack.state.${phase}`, { line: reception?.line ?? '' })
}

export const pushingOn = ({ pushBacks }: Position, on: RunningLine): PushBack[] =>
  pushBacks.filter((one) => isPushing(one) && isSameLine(one.request.on, on))

export const lineClosedFor = ({ request: { train } }: PushBack): Refusal =>
  refuse(phrase('refusal.lineClosedFor', { train }), ['Precaution.11'])

/** The push-back that an entry speaks of, as it stood before the entry. */
export function pushBackBefore(position: Position, fact: PushBackFact): PushBack {
  const open = 'pushBackId' in fact ? findPushBack(position, fact.pushBackId) : undefined
  const pushBack = open ?? ('request' in fact && unopenedPushBack(fact.request))
  if (!pushBack) throw new Error('That push-back is not open')
  return pushBack
}
