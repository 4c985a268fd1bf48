// Steps on the main line. Some are several screens' worth of commands, given in the order that the screens give them.
import * as z from 'zod/mini'
import type { Position } from '../../src/kernel/position'
import type { Command, Fact } from '../../src/kernel/registry'
import { briefingOn } from '../../src/procedures/push-back/order'
import { stepsOf } from '../../src/procedures/push-back/steps'
import { reportsOn } from '../../src/procedures/track/report'
import { stepsOn } from '../../src/procedures/track/screens/steps'
import type { RunningLine } from '../../src/station/block-section'
import { readKilometre } from '../../src/station/kilometre'
import * as given from '../support/main-line'
import type { TestStation } from '../support/station'

const stepSchema = z.object({
  do: z.string(),
  withhold: z._default(z.array(z.string()), []),
  train: z._default(z.coerce.string(), 'T'),
  party: z._default(z.string(), ''),
  blockSection: z._default(z.string(), ''),
  line: z.nullish(z.enum(['up', 'down'])),
  km: z._default(z.coerce.string(), ''),
  kind: z._default(z.enum(['goods', 'passenger']), 'goods'),
  reason: z._default(z.string(), 'stalled'),
  we: z._default(z.enum(['rear', 'advance']), 'rear'),
  contact: z._default(z.enum(['phone', 'walked']), 'phone'),
  rides: z._default(z.enum(['leading', 'other']), 'leading'),
  brakeVan: z._default(z.boolean(), true),
  guard: z._default(z.boolean(), true),
  continuousBrake: z._default(z.boolean(), true),
  lights: z._default(z.boolean(), true),
  poorVisibility: z._default(z.boolean(), false),
  emergency: z._default(z.boolean(), false),
  by: z.optional(z.string()),
  state: z._default(z.enum(['approaching', 'standing']), 'standing'),
  holdsAuthority: z._default(z.boolean(), false),
  avertAccident: z._default(z.boolean(), false),
  direction: z._default(z.enum(['increasing', 'decreasing']), 'increasing'),
  visibleFault: z._default(z.boolean(), false),
  speed: z.nullish(z.union([z.number(), z.literal('normal')])),
})
type Step = z.infer<typeof stepSchema>
type Outcome = { accepted: boolean } & Record<string, unknown>

const FORMS: Record<string, string> = { 'push-back-order': 'push-back-caution-order' }

function shownBy(fact: Fact | undefined) {
  const [paper] = fact && 'papers' in fact ? fact.papers : []
  const written = paper && !('number' in paper && paper.number === null)
  const [spot] = paper?.kind === 'track-caution-order' ? paper.spots : []
  return {
    form: written ? (FORMS[paper.kind] ?? paper.kind) : null,
    caution: spot
      ? {
          entrySpeed: spot.entryKmph,
          from: spot.fromKm,
          stopAt: spot.stopKm,
          to: spot.toKm,
          speed: spot.overKmph,
        }
      : null,
  }
}

function give(station: TestStation, command: Command): Outcome {
  const { entries, refusals, clauses } = station.give(command)
  return refusals.length > 0
    ? { accepted: false, clauses: [...new Set(clauses)] }
    : { accepted: true, ...shownBy(entries[0]?.fact) }
}

/** A step that names neither line of a double one means the line already reported, or else the Up line. */
function lineOf(
  { setup, trackReports }: Position,
  { blockSection: blockSectionId, line }: Step,
): RunningLine {
  const double = setup.blockSections.some(({ id, lines }) => id === blockSectionId && lines === 'double')
  const reported = trackReports.find(({ on }) => on.blockSectionId === blockSectionId)?.on.line
  return { blockSectionId, line: double ? (line ?? reported ?? 'up') : null }
}

function confirmTrainsStopped(station: TestStation, step: Step) {
  if (step.withhold.includes('trains-stopped')) return
  for (const report of reportsOn(station.position, lineOf(station.position, step)))
    if (stepsOn(station.position, report).includes('stopped')) station.give(given.allStopped(report.id))
}

function pushBack(station: TestStation, step: Step): Outcome {
  const confirmed = (what: string) => !step.withhold.includes(what)
  const id = station.position.entries + 1
  const asked = give(station, given.ask(lineOf(station.position, step), { ...step, km: null }))
  const open = station.position.pushBacks.find((one) => one.id === id)
  if (!open) return asked
  const shown = briefingOn(station.position, open)
  const parties = shown.parties.map(({ name }) => name).sort()
  // A move that needs no permission gets no order, so the screen is all there is to read.
  if (!stepsOf(open).includes('permit'))
    return { ...asked, speed: shown.speed, lookout: shown.lookout, parties, pnGiven: false }

  confirmTrainsStopped(station, step)
  const preparations = [
    ...(confirmed('gates-closed') ? given.closeGates(station.position, id) : []),
    ...(confirmed('parties-answered') ? given.answerForParties(station.position, id) : []),
  ]
  for (const command of preparations) station.give(command)
  const answers = { noTrainBehind: confirmed('line-behind-clear'), ...(!confirmed('rear-pn') && { pn: '' }) }
  const outcome = give(station, given.permit(id, answers))
  const { fact } = station.entries.at(-1) ?? {}
  if (outcome.accepted && fact?.type === 'pushBackPermitted') {
    const [order] = fact.papers
    return {
      ...outcome,
      speed: order?.speed,
      lookout: order?.lookout,
      parties,
      pnGiven: fact.pnGiven !== null,
    }
  }
  station.give({ type: 'dropPushBack', pushBackId: id, reason: 'Refused' })
  return outcome
}

/** A drill has no step for the complete arrival, so it follows the reception. */
function receive(station: TestStation, step: Step): Outcome {
  const id = station.position.pushBacks.find(({ request }) => request.train === step.train)?.id ?? 0
  const by = step.by === 'signals' ? 'signals' : 'pilot-in-memo'
  const outcome = give(
    station,
    given.admit(id, { by, pointsClamped: !step.withhold.includes('points-clamped') }),
  )
  if (outcome.accepted) station.give(given.arrive(id))
  return outcome
}

function reportTrack(station: TestStation, step: Step): Outcome {
  const { value: km, problem } = readKilometre(step.km)
  if (problem) return { accepted: false, clauses: [] }
  const outcome = give(station, { type: 'reportTrack', on: lineOf(station.position, step) })
  return outcome.accepted ? give(station, given.locate(station.position.entries, km)) : outcome
}

function commandFor(position: Position, step: Step): Command | null {
  const signalId = position.signals.findLast(({ train }) => train === step.train)?.id ?? 0
  const on = lineOf(position, step)
  const reports = reportsOn(position, on)
  const uninspected = step.do === 'track-inspect' ? reports.find(({ inspected }) => !inspected) : undefined
  const report = uninspected ?? reports.find(({ phase }) => phase !== 'restricted') ?? reports[0]
  const reportId = report?.id ?? 0
  const trip = {
    heading: step.direction === 'increasing' ? 'outward' : 'inward',
    poorVisibility: step.poorVisibility,
  } as const
  switch (step.do) {
    case 'party-on':
      return given.party(step.blockSection, step.party)
    case 'party-off': {
      const listed = position.parties.find(
        ({ name, blockSectionId }) => name === step.party && [blockSectionId, ''].includes(step.blockSection),
      )
      return { type: 'unlistParty', partyId: listed?.id ?? 0 }
    }
    case 'signal-back':
      return given.putBack({ train: step.train, state: step.state, holdsAuthority: step.holdsAuthority })
    case 'advise':
      return { type: 'adviseLocoPilot', signalId, by: step.by === 'memo' ? 'memo' : 'secured' }
    case 'at-a-stand':
      return { type: 'reportAtAStand', signalId }
    case 'acknowledge':
      return { type: 'recordAcknowledgement', signalId }
    case 'withdraw-authority':
      return { type: 'withdrawAuthority', signalId }
    case 'alter-route':
      return { type: step.avertAccident ? 'avertAccident' : 'alterRoute', signalId }
    case 'track-caution':
      return given.caution(on, trip)
    case 'track-footplate':
      return given.caution(on, { ...trip, run: 'footplate' })
    case 'track-inspect':
      return given.inspect(reportId, step.visibleFault)
    case 'track-unsafe':
      return given.unsafe(reportId)
    case 'track-certify':
      return given.certify(reportId, step.speed ?? null, report?.km ?? '')
    default:
      return null
  }
}

/** Null for a step that is not about the main line. */
export function mainLineOutcome(station: TestStation, input: unknown): Outcome | null {
  const step = stepSchema.parse(input)
  if (step.do === 'push-back') return pushBack(station, step)
  if (step.do === 'receive') return receive(station, step)
  if (step.do === 'track-report') return reportTrack(station, step)
  if (step.do === 'track-caution' || step.do === 'track-footplate') confirmTrainsStopped(station, step)
  const command = commandFor(station.position, step)
  return command && give(station, command)
}
