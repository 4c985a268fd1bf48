import { addresseeOf } from '../../kernel/papers/addressee'
import { nextMemoSerial } from '../../kernel/papers/serials'
import { nextEntry } from '../../kernel/position'
import { english } from '../../messages/phrase'
import { sidingsPack } from '../../rulebook/sidings'
import {
  hopsBetween,
  isOutward,
  placeName,
  sectionOf,
  sectionsTo,
  STATION,
  type Hop,
} from '../../station/lines'
import { forecastOver, pushesAsOn, type Forecast } from './forecast'
import { pushes } from './formation'
import { isSameHop, legsAhead, restingPlace } from './legs'
import { authorityFor, formToCarry, type Issue } from './papers/authority'
import { cautionOrderFor, pushingNotes, stageOver } from './papers/caution'
import type { Authority, CautionOrder, SidingPaper } from './papers/paper'
import {
  exceptionalOrderOf,
  needsOf,
  planOf,
  type Permission,
  type PermitMove,
  type SendPilot,
} from './permission'
import type { Leg } from './pilot'
import { formFor } from './plan'

function cautionsFor(subject: Permission, runs: Forecast[]): Pick<CautionOrder, 'stages' | 'notes'> {
  const { position } = subject
  const order = needsOf(subject).trailingEnd ? exceptionalOrderOf(subject) : ''
  return { stages: runs.map((run) => stageOver(position, run)), notes: pushingNotes(position, runs, order) }
}

const forecastFor = ({ position, pilot, command }: Permission, legs: Leg[], way: Hop[]): Forecast[] =>
  forecastOver(
    position.setup,
    { cameBy: pilot.cameBy, pushesAs: pushesAsOn(pilot, legs), legs, lastVehicle: command.lastVehicle },
    way,
  )

function authorities(legs: Leg[], issue: Issue): Authority[] {
  return legs.flatMap((leg) => (leg.form && leg.part !== 'back' ? [authorityFor(leg.form, leg, issue)] : []))
}

/** A blank for each authority that the pilot in-charge will have to write on the way. */
function formsToCarry({ position: { setup } }: Permission, hops: Hop[], legs: Leg[]): Authority[] {
  return hops.flatMap((hop) => {
    const covered = legs.some((leg) => isSameHop(leg, hop))
    const backOfRoundTrip = !isOutward(hop) && sectionOf(setup, hop.sectionId).system === 'one-pilot'
    const form = covered || backOfRoundTrip ? null : formFor(setup, hop)
    const blank = form && formToCarry(setup, form, hop)
    return blank?.wording.signer === 'pilot-in-charge' ? [blank] : []
  })
}

export function dispatchPapers(subject: Permission<SendPilot>, legs: Leg[], issue: Issue): SidingPaper[] {
  const { position, command, pilot } = subject
  const { setup } = position
  const trip = [
    ...hopsBetween(setup, STATION, command.boundFor),
    ...hopsBetween(setup, command.boundFor, STATION),
  ]
  const withOwnEngines = sectionsTo(setup, command.boundFor).filter(({ ownEngines }) => ownEngines)
  return [
    ...authorities(legs, issue),
    {
      kind: 'work-memo',
      memoSerial: nextMemoSerial(position),
      ...addresseeOf(position, pilot, issue.at),
      inCharge: pilot.inCharge.name,
      siding: placeName(setup, command.boundFor),
      work: command.work,
      lastVehicle: command.lastVehicle,
      wagons: command.wagons,
      duties: [
        ...sidingsPack().duties.always,
        ...(withOwnEngines.length > 0 ? sidingsPack().duties.ownEngines : []),
      ],
    },
    cautionOrderFor(position, pilot, issue.at, {
      ...cautionsFor(subject, forecastFor(subject, legs, trip)),
      cancels: null,
    }),
    ...formsToCarry(subject, trip, legs),
    ...withOwnEngines.map(({ name }, index): SidingPaper => ({
      kind: 'siding-memo',
      memoSerial: nextMemoSerial(position, 1 + index),
      siding: name,
      text: sidingsPack().sidingMemo,
    })),
  ]
}

/** `route` is all the pilot's legs. Those that it already held are spoken of only if it may now push over them. */
export function movePapers(subject: Permission<PermitMove>, route: Leg[], issue: Issue): SidingPaper[] {
  const { position, pilot } = subject
  const legs = route.filter(({ permission }) => permission === nextEntry(position))
  const ahead = legsAhead({ at: pilot.at, legs: route })
  const onward = ahead.slice(ahead.findIndex((leg) => leg === legs[0]))
  const runs = forecastFor(subject, onward, onward).filter(
    (run) => pushes(run) || legs.some((leg) => isSameHop(leg, run)),
  )
  const content = cautionsFor(subject, runs)
  if (planOf(subject).working !== 'bringOut')
    return [...authorities(legs, issue), { kind: 'spoken-cautions', ...content }]
  const start = restingPlace(pilot)
  const unreported = pilot.phase !== 'standing' || start !== pilot.at
  const notes = unreported ? [english('paper.bearer', { place: placeName(position.setup, start) })] : []
  return [
    ...authorities(legs, { ...issue, notes }),
    cautionOrderFor(position, pilot, issue.at, { ...content, cancels: null }),
  ]
}
