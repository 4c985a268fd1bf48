import type { Position } from '../../kernel/position'
import type { Refusal } from '../../kernel/refusal'
import { previewMoment } from '../../kernel/rule'
import { hopsBetween, neighboursOf, sectionOf, sectionsTo, STATION, type PlaceId } from '../../station/lines'
import { canBeAttached } from './changes'
import type { PilotCommand } from './commands'
import { obstacleForPilot } from './decide'
import { hasFailed, isCutOff } from './holds'
import { hasNotLeft, legsAhead, mustNotLeave, nextLeg, restingPlace, unusedLegs, unusedOf } from './legs'
import { pilotMachine } from './machine'
import { needsAssistance } from './mishaps'
import { NO_ANSWERS, type PermitMove, type SendPilot } from './permission'
import type { Pilot } from './pilot'

// What to offer on the board. This only suggests: whether a step is allowed is always asked of the machine.

export type StepName = Exclude<PilotCommand['type'], 'sendPilot' | 'recordMove'>

export interface NextStep {
  name: StepName
  place?: PlaceId
  obstacle?: Refusal | null
}

const NOBODY = { train: '', engine: '', inCharge: { id: null, name: '' } }

/** It asks the pilot's machine alone, so that the board starts without the other procedures. */
const obstacleTo = (position: Position, command: PilotCommand): Refusal | null =>
  obstacleForPilot({ position, command, moment: previewMoment(position, 0) })

export const obstacleToDispatch = (position: Position, lineId: PlaceId): Refusal | null =>
  obstacleTo(position, blankDispatch(position, lineId))

export function blankPermit({ id }: Pilot, to: PlaceId): PermitMove {
  return { type: 'permitMove', pilotId: id, to, ...NO_ANSWERS, load: '', means: null }
}

/** During a failure one permission covers the whole way. Otherwise it goes as far as the first place. */
export function blankDispatch(position: Position, boundFor: PlaceId): SendPilot {
  const to = hasFailed(position, boundFor)
    ? boundFor
    : (sectionsTo(position.setup, boundFor)[0]?.id ?? boundFor)

  const papers = { work: '', wagons: null, advice: null, papersGoWithPilot: false, routeSet: false }
  return { type: 'sendPilot', to, boundFor, ...NO_ANSWERS, ...NOBODY, ...papers }
}

/** The next place from which the station has to hear. On a round trip it may hear nothing until the pilot is back. */
function nextReport(position: Position, pilot: Pilot): PlaceId {
  if (isCutOff(position, pilot)) return restingPlace(pilot)
  const passed = sectionsTo(position.setup, pilot.boundFor).slice(0, -1)
  const leg = legsAhead(pilot).find(
    ({ part, red, to }) => !red && part !== 'shunt' && (part !== 'out' || passed.some(({ id }) => id === to)),
  )
  return leg?.to ?? restingPlace(pilot)
}

function comingIn(position: Position, pilot: Pilot): NextStep[] {
  const place = nextReport(position, pilot)
  const arrival: NextStep = { name: 'arrive', place }
  return place === STATION && !pilot.reception ? [{ name: 'receivePilot' }, arrival] : [arrival]
}

function permission(position: Position, pilot: Pilot, place: PlaceId): NextStep {
  return { name: 'permitMove', place, obstacle: obstacleTo(position, blankPermit(pilot, place)) }
}

/** Help may come from the station or from any pilot on the board; it is barred only if none of them can go. */
function assistance(position: Position, { id: assisting }: Pilot): NextStep {
  const helpers = [{ ...NOBODY, at: STATION }, ...position.pilots.map(({ id }) => id)]
  const obstacles = helpers.map((pilot) =>
    obstacleTo(position, { type: 'sendAssistance', pilot, assisting, orderedBy: '' }),
  )
  return { name: 'sendAssistance', obstacle: obstacles.includes(null) ? null : obstacles[0] }
}

/** The main step first, and at most two beside it. */
export function nextSteps(position: Position, pilot: Pilot): NextStep[] {
  const leg = nextLeg(pilot)
  const cutOff = isCutOff(position, pilot)
  const stranded = cutOff && restingPlace(pilot) !== STATION
  if (pilot.phase === 'lastVehicleInDoubt') return [{ name: 'correctAdvice' }]
  if (pilot.phase === 'incomplete') return [{ name: 'reportLineExamined' }]
  if (pilot.phase === 'failed') return [assistance(position, pilot), ...comingIn(position, pilot).slice(-1)]
  if (mustNotLeave(pilot)) return [{ name: 'cancelAuthority' }, { name: 'depart', place: leg?.to }]
  if (pilot.stabled) return [{ name: 'relieveInCharge' }]
  if (hasNotLeft(pilot))
    return [stranded && leg?.form ? { name: 'cancelAuthority' } : { name: 'depart', place: leg?.to }]
  if (stranded) return [permission(position, pilot, STATION)]
  if (cutOff || pilot.phase === 'running') return comingIn(position, pilot)
  if (pilot.phase === 'shunting') return [{ name: 'endShunting' }]
  if (pilot.phase === 'authorised')
    return pilot.reception
      ? comingIn(position, pilot)
      : [{ name: 'depart', place: leg?.to }, ...comingIn(position, pilot)]
  const onward = hopsBetween(position.setup, pilot.at, pilot.boundFor)[0]?.to ?? STATION
  if (leg?.to !== onward) return [permission(position, pilot, onward)]
  const obstacle = obstacleTo(position, { type: 'depart', pilotId: pilot.id, to: onward, acknowledged: true })
  return obstacle ? [{ name: 'depart', place: onward, obstacle }] : comingIn(position, pilot)
}

/** One step for each authority that a misrouted pilot never used. */
export function unusedSteps(pilot: Pilot): NextStep[] {
  const firsts = unusedLegs(pilot).filter((leg) => unusedOf(pilot, leg.permission)[0] === leg)
  return firsts.map(({ sectionId }) => ({ name: 'cancelUnused', place: sectionId }))
}

/** The step that cancels what one entry permitted, if it has not been used. */
export function cancellingStep(pilot: Pilot, permission: number): NextStep | null {
  const [unused] = unusedOf(pilot, permission)
  if (unused) return { name: 'cancelUnused', place: unused.sectionId }
  const isInHand =
    pilot.phase === 'authorised' && legsAhead(pilot).some((leg) => leg.permission === permission)
  return isInHand ? { name: 'cancelAuthority' } : null
}

/** Everything that can be recorded for a pilot in its present state. */
export function allSteps(position: Position, pilot: Pilot): NextStep[] {
  const { setup } = position
  const leg = nextLeg(pilot)
  const inSiding = pilot.at !== STATION && pilot.standsIn === null
  const places = hasNotLeft(pilot)
    ? []
    : [...new Set(legsAhead(pilot).flatMap(({ part, to }) => (part === 'shunt' ? [] : to)))]
  const onward = pilot.phase === 'standing' && !isCutOff(position, pilot) ? neighboursOf(setup, pilot.at) : []
  const ownEngines = [pilot.at, ...places].some(
    (place) => place !== STATION && sectionOf(setup, place).ownEngines,
  )
  const when = (offered: unknown, name: StepName, more: Omit<NextStep, 'name'> = {}): NextStep[] =>
    offered ? [{ name, ...more }] : []
  const steps: NextStep[] = [
    ...when(leg, 'depart', { place: leg?.to }),
    ...when(places.includes(STATION), 'receivePilot'),
    ...places.map((place): NextStep => ({ name: 'arrive', place })),
    ...onward.filter((place) => place !== leg?.to).map((place) => permission(position, pilot, place)),
    ...when(inSiding && !leg, 'beginShunting', {
      obstacle: obstacleTo(position, { type: 'beginShunting', pilotId: pilot.id, pn: '' }),
    }),
    { name: 'endShunting' },
    { name: 'cancelAuthority' },
    ...unusedSteps(pilot),
    { name: 'turnBack' },
    ...when(leg && !hasNotLeft(pilot), 'reportFailed'),
    ...when(pilot.holdsSidingMemo || ownEngines, 'noteSidingMemo'),
    { name: 'relieveInCharge' },
    { name: 'changeEngine' },
    ...when(inSiding && !pilot.stabled, 'leaveEngine'),
    ...when(
      position.pilots.some((other) => canBeAttached(pilot, other)),
      'couplePilots',
    ),
    { name: 'reissueCautionOrder' },
  ]
  // Assistance is a command for the engine that goes, so this pilot's state has no say in it.
  return [
    ...(needsAssistance(pilot) ? [assistance(position, pilot)] : []),
    ...steps.filter(({ name }) => pilotMachine.takes(pilot.phase, name)),
  ]
}
