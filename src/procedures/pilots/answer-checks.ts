import { checkPnGiven, checkPnReceived } from '../../kernel/private-numbers'
import { needed, refuse, type Refusal } from '../../kernel/refusal'
import { phrase } from '../../messages/phrase'
import type { ClauseId } from '../../rulebook/clause-id'
import { isOutward, sectionName, sectionOf } from '../../station/lines'
import type { PilotCase } from './case'
import { clausesOf, type LegClauses } from './clauses'
import {
  exceptionalOrderOf,
  needsOf,
  planOf,
  pushedOver,
  type Permission,
  type PermitMove,
  type SendPilot,
} from './permission'

// What the SM must have done, been told or written down before a permission.

type Dispatch = Permission<SendPilot>

function clauseFor(subject: Permission, what: keyof LegClauses): ClauseId {
  const [leg] = planOf(subject).fresh
  return leg ? clausesOf(leg)[what] : 'XVII.I.2'
}

const goesOutward = (subject: Permission): boolean => planOf(subject).fresh.slice(0, 1).some(isOutward)

export const inChargeNamed = ({ pilot }: PilotCase<unknown>): Refusal | null =>
  needed(pilot.inCharge.name === '', 'inCharge', 'XVII.I.3')

export const sidingAdvised = (subject: Dispatch): Refusal | null =>
  needed(needsOf(subject).advice && !subject.command.advice, 'advice', 'XVII.I.1')

export const workStated = (subject: Dispatch): Refusal | null =>
  needed(subject.command.work === '', 'work', clauseFor(subject, 'papers'))

export const papersGoWithPilot = (subject: Dispatch): Refusal | null =>
  needed(!subject.command.papersGoWithPilot, 'papers', clauseFor(subject, 'papers'))

export const routeSet = (subject: Dispatch): Refusal | null =>
  needed(!subject.command.routeSet, 'routeSet', clauseFor(subject, 'authority'))

export function lastVehicleAdvised(subject: Permission): Refusal | null {
  const clause = goesOutward(subject) ? clauseFor(subject, 'papers') : 'XVII.B.4.i'
  return needed(needsOf(subject).lastVehicle && subject.command.lastVehicle === '', 'lastVehicle', clause)
}

export const loadAdvised = (subject: Permission<PermitMove>): Refusal | null =>
  needed(needsOf(subject).load && subject.command.load === '', 'load', 'XVII.B.4.i')

export const meansNamed = (subject: Permission<PermitMove>): Refusal | null =>
  needed(needsOf(subject).means && !subject.command.means, 'means', 'XVII.B.4.iii')

export function freshPn(subject: Permission): Refusal | null {
  const clause = goesOutward(subject) ? clauseFor(subject, 'authority') : 'XVII.B.4.ii'
  return needsOf(subject).pn ? checkPnGiven(subject, subject.command.pn, clause) : null
}

export function operatingInChargeGavePn(subject: Permission): Refusal | null {
  if (!needsOf(subject).operatingInCharge) return null
  const { name, pn } = subject.command.operatingInCharge
  const clause = goesOutward(subject) ? 'XVII.II.ii' : 'XVII.II.iv'
  return checkPnReceived(subject.position, { pn, from: name }, [clause])
}

export const operatingInChargeNamed = (subject: Permission): Refusal | null =>
  needed(
    needsOf(subject).operatingInCharge && subject.command.operatingInCharge.name === '',
    'operatingInCharge',
    'XVII.II.i',
  )

export const yardInsideFoulingMarks = (subject: Permission): Refusal | null =>
  needed(
    needsOf(subject).operatingInCharge && !subject.command.operatingInCharge.yardClear,
    'yardClear',
    'XVII.II.iii',
  )

export function engineEndStated(subject: Permission): Refusal | null {
  const { engineAhead, engineBack } = needsOf(subject)
  const { ahead, back } = subject.command.pushing
  return needed(
    (engineAhead && ahead === null) || (engineBack && back === null),
    'propulsion',
    'XVII.I.10',
    'Reading.25',
  )
}

export const brakeVanStated = (subject: Permission): Refusal | null =>
  needed(needsOf(subject).brakeVan && subject.command.pushing.brakeVan === null, 'brakeVan', 'XVII.I.11.iv')

export function pushingAllowed(subject: Permission): Refusal | null {
  const { setup } = subject.position
  const barred = pushedOver(subject).find(({ sectionId }) => sectionOf(setup, sectionId).pushing === 'no')
  if (!barred || exceptionalOrderOf(subject)) return null
  const reason = phrase('refusal.engineMustLeadOn', { section: sectionName(setup, barred.sectionId) })
  return refuse(reason, ['XVII.I.10', 'XVII.I.8'], 'exceptionalOrder')
}

export const trailingEndProtected = (subject: Permission): Refusal | null =>
  needed(
    needsOf(subject).trailingEnd && !subject.command.pushing.trailingEndProtected,
    'trailingEnd',
    'XVII.I.11.iii',
  )

export const takeOffLineFree = (subject: Permission): Refusal | null =>
  needed(
    needsOf(subject).takeOffLine && !subject.command.pushing.takeOffLineFree,
    'takeOffLine',
    'XVII.I.11.ii',
    'XVII.I.11.i',
  )
