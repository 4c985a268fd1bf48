import { t } from '../../messages/phrase'
import { SIDINGS } from '../../rulebook/sidings'
import {
  hopsBetween,
  isOutward,
  placeName,
  sectionOf,
  sectionsTo,
  STATION,
  type Hop,
} from '../../station/lines'
import { addresseeOf } from '../papers/addressee'
import { authorityFor, formToCarry, type Issue } from '../papers/authority'
import { cautionOrderFor, pushingNotes, stageOver } from '../papers/caution'
import type { Authority, Paper, Stage } from '../papers/paper'
import { isSameHop, restingPlace } from './legs'
import { needsOf, planOf, type Permission, type PermitMove, type SendPilot } from './permission'
import type { Leg } from './pilot'
import { formFor } from './plan'

function notesFor(subject: Permission, legs: Leg[]): string[] {
  const order = needsOf(subject).exceptionalOrder && subject.command.pushing?.exceptionalOrder
  return [...(order ? [t('paper.exceptionalOrder', { order })] : []), ...pushingNotes(subject.position, legs)]
}

function stagesOver({ position }: Permission, hops: Hop[], legs: Leg[]): Stage[] {
  return hops.map((hop) =>
    stageOver(position, hop, legs.find((leg) => isSameHop(leg, hop))?.propulsion ?? 'leading'),
  )
}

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

export function dispatchPapers(subject: Permission<SendPilot>, legs: Leg[], issue: Issue): Paper[] {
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
      ...addresseeOf(position, pilot, issue.at),
      inCharge: pilot.inCharge.name,
      siding: placeName(setup, command.boundFor),
      work: command.work,
      lastVehicle: command.lastVehicle,
      wagons: command.wagons,
      duties: [...SIDINGS.duties.always, ...(withOwnEngines.length > 0 ? SIDINGS.duties.ownEngines : [])],
    },
    cautionOrderFor(position, pilot, issue.at, {
      stages: stagesOver(subject, trip, legs),
      notes: notesFor(subject, legs),
      cancels: null,
    }),
    ...formsToCarry(subject, trip, legs),
    ...withOwnEngines.map(({ name }): Paper => ({
      kind: 'siding-memo',
      siding: name,
      text: SIDINGS.sidingMemo,
    })),
  ]
}

export function movePapers(subject: Permission<PermitMove>, legs: Leg[], issue: Issue): Paper[] {
  const { position, pilot } = subject
  const content = { stages: stagesOver(subject, legs, legs), notes: notesFor(subject, legs) }
  if (planOf(subject).working !== 'bringOut')
    return [...authorities(legs, issue), { kind: 'spoken-cautions', ...content }]
  const start = restingPlace(pilot)
  const unreported = pilot.phase !== 'standing' || start !== pilot.at
  const notes = unreported ? [t('paper.bearer', { place: placeName(position.setup, start) })] : []
  return [
    ...authorities(legs, { ...issue, notes }),
    cautionOrderFor(position, pilot, issue.at, { ...content, cancels: null }),
  ]
}
