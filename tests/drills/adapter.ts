// Turns the steps of a drill into the commands that the screens give. It decides nothing.
import * as z from 'zod/mini'
import { pilotNamed } from '../../src/kernel/books/terms'
import type { Command, Recorded } from '../../src/kernel/registry'
import { allSteps } from '../../src/procedures/pilots/next-steps'
import { STATION } from '../../src/station/lines'
import { BLOCK_SYSTEMS, EMPTY_SETUP, SYSTEMS } from '../../src/station/setup'
import { readVehicle } from '../../src/station/vehicles'
import * as given from '../support/commands'
import { blockSection } from '../support/main-line'
import { FIRST_SM, SECOND_SM, section, TestStation } from '../support/station'
import { mainLineOutcome } from './main-line'
import { readOutcome } from './read'

const stepSchema = z.looseObject({
  do: z.string(),
  pilot: z._default(z.string(), ''),
  to: z._default(z.string(), ''),
  at: z._default(z.string(), ''),
  section: z._default(z.string(), ''),
  as: z._default(z.string(), ''),
  pushing: z._default(z.boolean(), false),
  exceptional: z._default(z.string(), ''),
  lastVehicle: z.optional(z.coerce.string()),
  pn: z.optional(z.coerce.string()),
  withhold: z._default(z.array(z.string()), []),
})
type Step = z.infer<typeof stepSchema>

const inputSchema = z.object({
  station: z.object({
    places: z._default(z.array(z.object({ id: z.string(), kind: z.enum(['siding', 'stop-board']) })), []),
    sections: z._default(
      z.array(
        z.object({
          id: z.string(),
          from: z.string(),
          to: z.string(),
          system: z.enum(SYSTEMS),
          speed: z.number(),
          pushing: z.enum(['no', 'no-reversal', 'authorised']),
          isolated: z.boolean(),
        }),
      ),
      [],
    ),
    blockSections: z._default(
      z.array(
        z.object({
          id: z.string(),
          lines: z.enum(['single', 'double']),
          system: z.enum(BLOCK_SYSTEMS),
          gates: z._default(z.array(z.string()), []),
        }),
      ),
      [],
    ),
  }),
  drills: z.array(z.object({ steps: z.array(stepSchema) })),
})
type Layout = z.infer<typeof inputSchema>['station']

/** The product knows a place by the section that leads to it. */
const placeId = ({ sections }: Layout, place: string) =>
  place === 'STN' ? STATION : (sections.find(({ to }) => to === place)?.id ?? place)

function stationFor(layout: Layout) {
  return new TestStation(
    layout.sections.map(({ id, from, to, system, speed, pushing, isolated }) => {
      const end = layout.places.find((place) => place.id === to)?.kind ?? 'siding'
      return section(id, {
        name: to,
        from: placeId(layout, from),
        end,
        system,
        speedKmph: speed,
        pushing,
        isolated,
      })
    }),
    {
      blockSections: layout.blockSections.map(({ id, lines, system, gates }) =>
        blockSection(id, { lines, system, gates: gates.map((name) => ({ name, km: '' })) }),
      ),
      packs: { ...EMPTY_SETUP.packs, track: 'ncr-track' },
    },
  )
}

/** The newest line that still stands in any trip of a drill's pilot. What a strike has passed over no longer does. */
function lastStepOf({ diary, entries }: TestStation, pilot: string) {
  const isItsTrip = (matter: string) => {
    const steps = diary.stepsOf(matter).flatMap(({ step }) => (step?.matters[0] === matter ? step : []))
    return steps.some(({ name }) => typeof name === 'string' && pilotNamed(name).train === pilot)
  }
  const passedOver = new Set<number>()
  return diary.rows.findLast(({ entry, step, struck }) => {
    const fact = entries[entry - 1]?.fact
    if (fact?.type === 'entriesStruck') for (const one of fact.passedOver) passedOver.add(one)
    return !struck && !passedOver.has(entry) && step?.matters.some(isItsTrip)
  })
}

function commandFor(station: TestStation, layout: Layout, step: Step): [Command, witness?: string] | null {
  const { position } = station
  const confirmed = (what: string) => !step.withhold.includes(what)
  const out = position.pilots.find(({ train }) => train === step.pilot)
  const pilotId = out?.id ?? 0
  const to = placeId(layout, step.to)
  const onDuty = position.duty.sm?.id ?? undefined
  switch (step.do) {
    case 'authorise': {
      // The product uses the answer only where it asks.
      const pushing = given.pushing({
        ahead: step.pushing,
        exceptionalOrder: step.exceptional,
        trailingEndProtected: confirmed('trailing-end-protected'),
        takeOffLineFree: confirmed('take-off-line-free'),
      })
      const answers = {
        pn: step.pn ?? given.freshPn(),
        lastVehicle: readVehicle(step.lastVehicle ?? given.LAST_VEHICLE).value || (step.lastVehicle ?? ''),
        pushing,
        operatingInCharge: {
          name: 'O. Example',
          pn: confirmed('in-charge-pn') ? given.freshPn() : '',
          yardClear: true,
        },
      }
      return [
        out
          ? given.permit(pilotId, to, answers)
          : given.send(step.pilot, to, { ...answers, routeSet: confirmed('route-set') }),
      ]
    }
    case 'depart':
      return [given.depart(pilotId, to, { acknowledged: confirmed('acknowledged') })]
    case 'arrive': {
      const report = given.arrive(pilotId, placeId(layout, step.at), {
        complete: confirmed('complete'),
        lastVehicle: step.lastVehicle ?? null,
      })
      const vouching = step.pn === undefined ? report.vouching : given.byPn(step.pn)
      return [{ ...report, vouching: confirmed('pn-or-signature') ? vouching : null }]
    }
    case 'cancel': {
      const cancel = given.cancel(pilotId, { paperWithdrawn: confirmed('authority-withdrawn') })
      const offered = out && allSteps(position, out).find(({ name }) => name.startsWith('cancel'))
      return [offered?.place ? { ...cancel, type: 'cancelUnused', sectionId: offered.place } : cancel]
    }
    case 'leave-engine': {
      const parting = {
        left: given.particulars(step.as).engine,
        goesOn: given.particulars(step.pilot).engine,
      }
      return [{ type: 'leaveEngine', pilotId, parting }]
    }
    case 'strike': {
      const word = { reportedBy: 'B. Example', given: confirmed('stands-where-it-was') }
      return [given.strike(lastStepOf(station, step.pilot)?.entry ?? 0, { word, withdrawn: false })]
    }
    case 'shunt-begin':
      return [given.beginShunting(pilotId)]
    case 'shunt-end':
      return [given.endShunting(pilotId)]
    case 'unauthorised':
      return [given.stray(out?.id ?? step.pilot, to)]
    case 'comms-fail':
      return [given.fail(step.section)]
    case 'comms-restore':
      return [given.restore(step.section)]
    case 'declare':
      return [{ type: 'declare', readAt: position.entries, signature: null }, onDuty]
    case 'take-over': {
      const { id } = onDuty === FIRST_SM.id ? SECOND_SM : FIRST_SM
      return [{ type: 'takeOver', relieverId: id, signature: null }, id]
    }
    default:
      return null
  }
}

function shownBy({ position }: TestStation, { fact }: Recorded) {
  if (fact.type === 'dutyDeclared' || fact.type === 'dutyTakenOver') {
    const trains = fact.statement.pilots.flatMap(
      ({ id }) => position.pilots.find((pilot) => pilot.id === id)?.train ?? [],
    )
    return { declared: trains.sort() }
  }
  if (fact.type !== 'pilotPermitted') return {}
  const authority = fact.papers
    .filter((paper) => paper.kind === 'authority')
    .find(({ serial }) => serial !== null)
  const [stage] = fact.papers.flatMap((paper) => ('stages' in paper ? paper.stages : []))
  return { form: authority?.form ?? null, words: authority?.blanks.pnWords || null, speed: stage?.speed }
}

/** An engine that is left keeps its train's name until the SM corrects it. */
function nameEngineLeft(station: TestStation, { number, fact }: Recorded, name: string) {
  if (fact.type === 'engineLeft') station.must(given.correct(number, 'train', name))
}

/** Each pilot of a drill has an in-charge, so one that was left without a crew gets one before it is asked to move. */
function crew(station: TestStation, { do: what, pilot: name }: Step) {
  const pilot = station.position.pilots.find(({ train, stabled }) => train === name && stabled)
  if (pilot && ['authorise', 'shunt-begin', 'leave-engine'].includes(what))
    station.must({ type: 'relieveInCharge', pilotId: pilot.id, inCharge: given.particulars(name).inCharge })
}

/** Finding that crew was no step of the drill's, so it goes before the step that the drill means. */
function uncrew(station: TestStation, { do: what, pilot }: Step) {
  const last = what === 'strike' && lastStepOf(station, pilot)
  if (last && station.entries[last.entry - 1]?.fact.type === 'inChargeRelieved')
    station.must(given.strike(last.entry))
}

function outcomeOf(station: TestStation, layout: Layout, step: Step) {
  if (step.do === 'read') return { ...readOutcome(step), held: station.held }
  crew(station, step)
  uncrew(station, step)
  const asked = commandFor(station, layout, step)
  if (!asked)
    return {
      ...(mainLineOutcome(station, step) ?? { accepted: false, unsupported: step.do }),
      held: station.held,
    }
  const { entries, refusals, clauses } = station.give(...asked)
  const [entry] = entries
  if (refusals.length > 0 || !entry)
    return { accepted: false, held: station.held, clauses: [...new Set(clauses)] }
  nameEngineLeft(station, entry, step.as)
  return {
    accepted: true,
    held: station.held,
    red: station.diary.rows[entry.number - 1]?.red ?? false,
    ...shownBy(station, entry),
  }
}

export function runDrills(input: unknown): Record<string, unknown>[][] {
  const { station: layout, drills } = inputSchema.parse(input)
  return drills.map(({ steps }) => {
    const station = stationFor(layout)
    return steps.map((step) => outcomeOf(station, layout, step))
  })
}
