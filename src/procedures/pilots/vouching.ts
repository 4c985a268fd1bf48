import { checkPnGiven, checkPnReceived, pnToGive } from '../../kernel/private-numbers'
import { needed, refuse, type Refusal } from '../../kernel/refusal'
import type { Check } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import type { ClauseId } from '../../rulebook/clause-id'
import { isSameVehicle } from '../../station/consist'
import { STATION, type PlaceId } from '../../station/lines'
import type { Means } from '../../station/setup'
import type { PilotCase } from './case'
import type { Confirmation } from './facts'
import { advisedLastVehicle } from './legs'
import type { Pilot } from './pilot'

/** How the pilot in-charge offers to vouch for a report. Any part may still be blank. */
export type Vouching =
  | { by: 'signature'; signature: string }
  | { by: 'pin' }
  | { by: 'device' }
  | { by: 'pn'; theirPn: string; means: Means | null; initials: string; pn: string }
  | { by: 'paper'; theirPn: string }

type Vouched = PilotCase<{ vouching: Vouching | null }>

/** Where a report is made and which clauses ask for its proof; null if it needs none. */
export type Demand = { place: PlaceId; clauses: ClauseId[] } | null

/** A code that names another last vehicle is no word that the section is clear. */
function endorsesArrival(pilot: Pilot): boolean {
  const home = pilot.endorsement?.home
  const advised = advisedLastVehicle(pilot, STATION)
  return home?.complete === true && (!advised || isSameVehicle(advised, home.lastVehicle))
}

/** The in-charge can sign on this tablet only at the station. There, PNs go both ways, with initials. */
export function vouchingChecks<Subject extends Vouched>(
  demandOf: (subject: Subject) => Demand,
): Record<string, Check<Subject>> {
  const when =
    (check: (subject: Subject, demand: NonNullable<Demand>) => Refusal | null): Check<Subject> =>
    (subject) => {
      const demand = demandOf(subject)
      return demand && check(subject, demand)
    }
  const byPn = ({ command: { vouching } }: Subject): Extract<Vouching, { by: 'pn' }> | null =>
    vouching?.by === 'pn' ? vouching : null

  return {
    inChargeVouched: when(({ position, moment, pilot, command: { vouching } }, { place, clauses }) => {
      if (vouching?.by === 'paper') return null
      if (vouching?.by === 'pn')
        return checkPnReceived(position, { pn: vouching.theirPn, from: pilot.inCharge.name }, clauses)
      if (!vouching || place !== STATION) return refuse(phrase('refusal.vouchingNeeded'), clauses, 'vouching')
      if (vouching.by === 'device')
        return endorsesArrival(pilot)
          ? null
          : refuse(phrase('compare.cannotVouch'), [...clauses, 'Reading.23'], 'vouching')
      if (vouching.by === 'signature') return needed(vouching.signature === '', 'signature', ...clauses)
      return needed(moment.witness === null || moment.witness !== pilot.inCharge.id, 'pin', ...clauses)
    }),
    meansNamed: when((subject, { clauses }) => needed(byPn(subject)?.means === null, 'means', ...clauses)),
    initialsGiven: when((subject, { place, clauses }) =>
      needed(place === STATION && byPn(subject)?.initials === '', 'initials', ...clauses.toReversed()),
    ),
    pnGivenInReturn: when((subject, { place, clauses }) => {
      const exchange = place === STATION && byPn(subject)
      return exchange ? checkPnGiven(subject, exchange.pn, clauses.at(-1) ?? 'XVII.A.1.x') : null
    }),
  }
}

export function confirmationOf(subject: Vouched, place: PlaceId): Confirmation | null {
  const { vouching } = subject.command
  const { name } = subject.pilot.inCharge
  if (vouching?.by === 'paper') return { by: 'paper', name, pn: vouching.theirPn || null }
  const { endorsement } = subject.pilot
  if (vouching?.by === 'device')
    return endorsement && { by: 'device', name: endorsement.name, entry: endorsement.entry }
  if (vouching?.by !== 'pn') return vouching && { ...vouching, name }
  const { theirPn: pn, means, initials } = vouching
  const pnGiven = place === STATION ? pnToGive(subject, vouching.pn) : null
  return means && { by: 'pn', name, pn, means, initials, pnGiven }
}
