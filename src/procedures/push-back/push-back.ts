import * as z from 'zod/mini'
import { speedSchema } from '../../kernel/papers/addressee'
import type { Position } from '../../kernel/position'
import { phrase, type Phrase } from '../../messages/phrase'
import {
  blockSectionOf,
  isSameLine,
  journeyOver,
  type BlockSection,
  type Heading,
  type Journey,
  type RunningLine,
} from '../../station/block-section'
import { stretchOf } from '../../station/kilometre'
import type { Setup } from '../../station/setup'
import { timeOf } from '../../station/time'
import { partiesIn } from '../parties/commands'
import type { Party } from '../parties/party'
import { reportsOn, type TrackReport } from '../track/report'
import { requestSchema, type Request } from './request'

const pushBack = z.object({
  id: z.int(),
  phase: z.enum([
    'none',
    'asked',
    'permitted',
    'pickingUp',
    'unpermitted',
    'admitted',
    'incomplete',
    'closed',
  ]),
  request: requestSchema,
  /** The reason in the pack's words. */
  reason: z.string(),
  /** When its latest step happened. */
  since: z.number(),
  gates: z.array(z.object({ gate: z.string(), gateman: z.string(), at: z.number() })),
  parties: z.array(z.object({ partyId: z.int(), warned: z.boolean() })),
  /** Reported spots that its crew says it has not reached. */
  shortOf: z.array(z.object({ reportId: z.int(), km: z.nullable(z.string()) })),
  permission: z.nullable(z.object({ entry: z.int(), at: z.number(), pn: z.string(), speed: speedSchema })),
  /** When its crew was last told to stop. */
  crewTold: z.nullable(z.object({ entry: z.int(), at: z.number() })),
  reception: z.nullable(z.object({ entry: z.int(), line: z.string() })),
})
export type PushBack = z.infer<typeof pushBack>
export const pushBackSchema: z.ZodMiniType<PushBack> = pushBack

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
