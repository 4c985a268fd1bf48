import type { Position } from '../../src/kernel/position'
import type { Command, Recorded } from '../../src/kernel/registry'
import type { Stage } from '../../src/procedures/pilots/papers/paper'
import type { Pilot, Propulsion } from '../../src/procedures/pilots/pilot'
import type { Section } from '../../src/station/setup'

// What a step may do, worked out here from the rule book and the bare data. It calls none of the code under test.

const STATION = 'station'
const LIGHT = 'LIGHT ENGINE'
const PUSHING_KMPH = 15

const sectionsBehind = (position: Position, place: string): Section[] =>
  position.setup.sections.flatMap((one) =>
    one.id === place ? [one, ...sectionsBehind(position, one.from)] : [],
  )

const isBoard = ({ setup }: Position, place: string) =>
  setup.sections.some(({ id, end }) => id === place && end === 'stop-board')

function claimsOf(position: Position, { at, legs, standsIn }: Pilot) {
  const onePilot = sectionsBehind(position, at).filter(({ system }) => system === 'one-pilot')
  const sections = [
    ...onePilot.map(({ id }) => id),
    ...legs.map(({ sectionId }) => sectionId),
    ...(standsIn ? [standsIn] : []),
  ]
  const boards = [at, ...legs.map(({ to }) => to)].filter((place) => isBoard(position, place))
  return new Set([...sections.map((id) => `section ${id}`), ...boards.map((id) => `stop board ${id}`)])
}

const REPORTS: Command['type'][] = [
  'arrive',
  'cancelAuthority',
  'cancelUnused',
  'turnBack',
  'endShunting',
  'reportLineExamined',
]
/** What really happened, and help for a pilot that cannot move. Only these may bring two pilots together. */
const MAY_SHARE: Command['type'][] = ['recordMove', 'copyRow', 'strikeEntry', 'leaveEngine', 'sendAssistance']

function faultOfHolding(before: Position, command: Command, entries: Recorded[], after: Position) {
  const claimed = (position: Position) => position.pilots.flatMap((pilot) => [...claimsOf(position, pilot)])
  const [was, now] = [claimed(before), claimed(after)]
  const count = (claims: string[], claim: string) => claims.filter((one) => one === claim).length
  const shared = now.find((claim) => count(now, claim) > Math.max(1, count(was, claim)))
  if (shared && !MAY_SHARE.includes(command.type)) return `${command.type} put two pilots on ${shared}`
  const freed = was.find((claim) => !now.includes(claim))
  const reported =
    REPORTS.includes(command.type) ||
    entries.some(({ fact }) => fact.type === 'entriesStruck' && fact.reportedBy !== '') ||
    (command.type === 'recordMove' && command.arrived !== null) ||
    (command.type === 'copyRow' && command.arrivedAt !== null)
  return freed && !reported ? `${command.type} freed ${freed}` : null
}

interface Way {
  outward: boolean
  propulsion: Propulsion
}
/** How each pilot came to where it stands. It is `unknown` from a coupling or a stray move until the next permission. */
export type Came = Record<number, Way | 'unknown' | undefined>

const limitFor = ({ speedKmph }: Section, propulsion: Propulsion) =>
  propulsion === 'leading' ? speedKmph : propulsion === 'pushing' ? Math.min(speedKmph, PUSHING_KMPH) : 0

/** A stage names its places, and names are unique. */
function stretchOf({ setup }: Position, stage: Stage) {
  const idOf = (name: string) => setup.sections.find((one) => one.name === name)?.id ?? STATION
  const [from, to] = [idOf(stage.from), idOf(stage.to)]
  const section = setup.sections.find((one) => [one.id, one.from].sort().join() === [from, to].sort().join())
  if (!section) throw new Error(`No section joins ${stage.from} and ${stage.to}`)
  return { section, from, to, outward: section.id === to }
}

/** Follows a paper from stage to stage, with the slowest way that the pilot is bound to run each. */
function faultOfPaper(
  before: Position,
  command: Command,
  stages: Stage[],
  pilot: Pilot | undefined,
  came: Came,
) {
  const answers = command.type === 'sendPilot' || command.type === 'permitMove' ? command : null
  const said = answers?.pushing.brakeVan === false ? 'pushing-without-brake-van' : 'pushing'
  const lastVehicle = answers?.lastVehicle ?? pilot?.lastVehicle
  const known = pilot && came[pilot.id]
  let last = known === 'unknown' ? undefined : known
  const isCutOff = [pilot?.at, pilot?.legs[0]?.to].some((place = STATION) =>
    sectionsBehind(before, place).some(({ id }) => id in before.failures),
  )
  let [at, turned] = [pilot?.at ?? STATION, false]
  for (const [index, stage] of stages.entries()) {
    const { section, from, to, outward } = stretchOf(before, stage)
    // A failure authority starts where the legs already held leave off.
    const earlier =
      index === 0 && answers && isCutOff
        ? pilot?.legs.findLast((leg) => !leg.unused && leg.to === from)
        : undefined
    if (earlier ?? from !== at)
      last = earlier && { outward: earlier.to === earlier.sectionId, propulsion: earlier.propulsion }
    const reverses = last !== undefined && last.outward !== outward
    turned ||= index > 0 && reverses
    const held = pilot?.legs.find((leg) => !leg.unused && leg.from === from && leg.to === to)
    const bound: Propulsion[] = [
      last && !reverses && isBoard(before, from) ? last.propulsion : 'leading',
      answers?.pushing.ahead && lastVehicle !== LIGHT && (index === 0 || (!pilot && !turned))
        ? said
        : 'leading',
      held?.propulsion ?? 'leading',
    ]
    const propulsion = bound.reduce((one, other) =>
      limitFor(section, other) < limitFor(section, one) || one === 'leading' ? other : one,
    )
    const noReversal = isBoard(before, from) || sectionsBehind(before, from)[0]?.pushing === 'no-reversal'
    const answered = (index === 0 && answers !== null) || (held !== undefined && held.part !== 'back')
    // Where the witness has lost track, a paper that has the pilot push in may have it lead out.
    const wayIn = stages[index - 1]
    const pushedIn = known === 'unknown' && wayIn?.pushing === true && wayIn.leadingKmph === undefined
    const boxedIn = reverses && noReversal && lastVehicle !== LIGHT && !answered && !pushedIn
    const printed = stage.speed === 'walking' ? 0 : stage.speed
    const most = Math.min(
      limitFor(section, propulsion),
      boxedIn && last?.propulsion === 'leading' ? PUSHING_KMPH : Infinity,
    )
    if (printed > most || (stage.leadingKmph ?? 0) > section.speedKmph)
      return `${command.type} gave ${stage.speed} km/h from ${stage.from} to ${stage.to}, where ${most || 'walking pace'} is the most`
    last = { outward, propulsion }
    at = to
  }
  return null
}

function faultOfPushing(before: Position, command: Command, { fact, number }: Recorded) {
  if (fact.type !== 'pilotPermitted' || fact.pushing?.exceptionalOrder) return null
  const pushed = fact.legs.filter(
    ({ permission, propulsion }) => permission === number && propulsion !== 'leading',
  )
  const sent =
    fact.dispatch && pushed.some(({ to, sectionId }) => to === sectionId)
      ? sectionsBehind(before, fact.dispatch.boundFor)
      : []
  const barred = [
    ...sent,
    ...pushed.flatMap(({ sectionId }) => sectionsBehind(before, sectionId).slice(0, 1)),
  ].find(({ pushing }) => pushing === 'no')
  return barred ? `${command.type} let a pilot push over ${barred.name} with no order` : null
}

function cameAfter(came: Came, before: Position, { fact, past }: Recorded): Came {
  if (fact.type === 'entriesStruck') {
    const struck = (past?.runs ?? [])
      .flatMap(({ entries }) => entries)
      .filter(({ number }) => fact.entries.includes(number))
    const ids = struck.flatMap((one) => ('pilotId' in one.fact ? (one.fact.pilotId ?? []) : []))
    return { ...came, ...Object.fromEntries(ids.map((id) => [id, 'unknown'] as const)) }
  }
  if (!('pilotId' in fact) || fact.pilotId === null) return came
  const { pilotId } = fact
  // After these nobody can say, and the product has to ask.
  if (['pilotsCoupled', 'moveRecorded', 'assistanceSent'].includes(fact.type))
    return { ...came, [pilotId]: 'unknown' }
  if (came[pilotId] === 'unknown')
    return fact.type === 'pilotPermitted' ? { ...came, [pilotId]: undefined } : came
  if (fact.type !== 'pilotArrived' && fact.type !== 'lineExamined') return came
  const leg = before.pilots
    .find(({ id }) => id === pilotId)
    ?.legs.find(({ to, part }) => to === fact.place && part !== 'shunt')
  return { ...came, [pilotId]: leg && { outward: leg.to === leg.sectionId, propulsion: leg.propulsion } }
}

/** What is wrong with one step, if anything, and what the witness knows after it. */
export function witness(
  before: Position,
  came: Came,
  command: Command,
  entries: Recorded[],
  after: Position,
) {
  const ofPapers = entries.flatMap((entry) => {
    const { fact } = entry
    const pilot = before.pilots.find(({ id }) => 'pilotId' in fact && id === fact.pilotId)
    const stages = ('papers' in fact ? fact.papers : []).flatMap((paper) =>
      'stages' in paper ? paper.stages : [],
    )
    return faultOfPushing(before, command, entry) ?? faultOfPaper(before, command, stages, pilot, came) ?? []
  })
  return {
    fault: faultOfHolding(before, command, entries, after) ?? ofPapers[0] ?? null,
    came: entries.reduce((known, entry) => cameAfter(known, before, entry), came),
  }
}
