import type { Trip } from '../../exchange/payloads'
import { hopsBetween, isOutward, sectionOf, STATION, type Hop } from '../../station/lines'
import { carriedAlong, formToCarry, isSameHop } from '../pilots/public'
import { paperworkFor, placesToAskFor } from './permission'
import type { Stage, Working } from './state'
import { isUnderFailure, lineOfTrip, nextStage, propulsionAsSent, stagesFor, tripSection } from './working'

// How a trip stands once its line is amended. The pilot stays where it is; what it holds and owes is worked out afresh.

/** The section that the pilot is running over, or has been let into. */
export const stageInHand = (working: Working): Stage | undefined =>
  working.phase === 'ready' || working.phase === 'running' ? nextStage(working) : undefined

const isReported = (trip: Trip, { sectionId, from, to }: Hop): boolean =>
  !trip.red &&
  stagesFor(lineOfTrip(trip), { sectionId, from, to }, 'leading', 'leading')[0]?.reported === true

/** What the papers already in hand cover from a place: all of a trip in red, or else each One Pilot Only way back. */
function covered(trip: Trip, place: string, goingOut: boolean): Hop[] {
  const line = lineOfTrip(trip)
  const turn = trip.red && goingOut ? trip.boundFor : place
  return [...hopsBetween(line, place, turn), ...hopsBetween(line, turn, STATION)].filter(
    ({ sectionId }) => trip.red || sectionOf(line, sectionId).system === 'one-pilot',
  )
}

/** Whether the permission for the stage in hand was of the kind that its section really needs. */
export function permissionStands(working: Working, trip: Trip): boolean {
  const { at, trip: was } = working
  const stage = stageInHand(working)
  if (!stage || at === STATION || (isUnderFailure(working) && !was.red)) return true
  if (covered(trip, at, isOutward(stage)).some((hop) => isSameHop(hop, stage))) return true
  if (working.authority === null) return false
  const [before, after] = [was, trip].map((one) => paperworkFor({ trip: one, at }, stage.to)?.form)
  const [system, now] = [was, trip].map((one) => tripSection(one, stage.sectionId)?.system)
  return before && after ? true : !before && !after && system === now
}

function wordingFor({ trip, at }: Pick<Working, 'trip' | 'at'>, to: string): string {
  const { form, hop } = paperworkFor({ trip, at }, to) ?? {}
  return JSON.stringify(form && hop && formToCarry(lineOfTrip(trip), form, hop))
}

function stagesOn(working: Working, trip: Trip, inHand: Stage | undefined): Stage[] {
  const { at, cameBy, stages } = working
  const latest = inHand ?? cameBy
  const hops = [...(inHand ? [inHand] : []), ...covered(trip, inHand?.to ?? at, !latest || isOutward(latest))]
  const afresh = hops.map((hop): Stage => {
    // Until the first place is reached, all that is known of the formation is what was typed.
    const known = cameBy && stages.find((one) => isSameHop(one, hop))?.propulsion
    const propulsion = known ?? propulsionAsSent(trip, isOutward(hop) ? 'outward' : 'inward')
    return { ...hop, propulsion, reported: isReported(trip, hop) }
  })
  return carriedAlong(lineOfTrip(trip), cameBy, afresh)
}

type Amended = Pick<Working, 'trip' | 'memoOf' | 'stages' | 'cameBy' | 'request' | 'authority' | 'written'>

export function amended(working: Working, trip: Trip): Amended {
  const { trip: was, at, cameBy, phase, stages, request, authority, written } = working
  const memoOf = working.memoOf.filter((id) => tripSection(trip, id)?.ownEngines)
  const renamed = { trip, memoOf, stages, cameBy, request, authority, written }
  // The SM's failure authority takes the pilot home whatever the systems are.
  if (working.home || (isUnderFailure(working) && !was.red)) return renamed

  const stage = stageInHand(working)
  const inHand = phase === 'running' || permissionStands(working, trip) ? stage : undefined
  const told = cameBy !== null && isReported(was, cameBy) && !cameBy.reported
  const after: Amended = {
    ...renamed,
    stages: stagesOn(working, trip, inHand),
    cameBy: cameBy && !inHand ? { ...cameBy, reported: !told && isReported(trip, cameBy) } : cameBy,
  }
  if (!inHand) {
    const stillAsked = request !== null && placesToAskFor({ ...working, ...after }).includes(request.to)
    return { ...after, request: stillAsked ? request : null, authority: null, written: null }
  }
  if (!written || phase === 'running') return after
  if (!paperworkFor({ trip, at }, inHand.to)?.form) return { ...after, written: null }
  const outdated = wordingFor({ trip: was, at }, inHand.to) !== wordingFor({ trip, at }, inHand.to)
  return { ...after, written: { ...written, outdated: written.outdated || outdated } }
}
