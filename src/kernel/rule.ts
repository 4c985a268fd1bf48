import { DEVICE_ROLES } from '../exchange/payloads'
import type { ClausePack } from '../rulebook/schema'
import { personWith, type Person } from '../station/setup'
import type { Instant } from '../station/time'
import type { Everyone } from './everyone'
import type { Device, Position } from './position'
import type { Refusal } from './refusal'
import type { Fact } from './registry'

/** What the desk knows and a pure protocol cannot find out for itself. */
export interface Moment {
  now: Instant
  /** The staff id of whoever is signed in. */
  signedIn: string | null
  /** The staff id of whoever has just entered their PIN for this command. */
  witness: string | null
  /** Used only where the set-up lets the tablet draw PNs. */
  drawnPn: string
  /** The app's rule packs, where the books are a real station's. */
  packs?: readonly ClausePack[]
}

export interface Case<Command> {
  position: Position
  moment: Moment
  command: Command
}

/** For a rule that has to ask the other procedures. Every command is given with them. */
export interface Consulting<Command> extends Case<Command> {
  everyone: Everyone
}

/** Whose books a command may be given in. */
export type Keeper = 'station' | Device['role']
export const ANY_KEEPER: readonly Keeper[] = ['station', ...DEVICE_ROLES]

/** A report that may be entered after the event. */
export interface Timed {
  happenedAt?: Instant | null
}

export type Stated = Fact & Timed
export type Check<Subject> = (subject: Subject) => Refusal | null

export interface Rule<Subject> {
  checks: Record<string, Check<Subject>>
  facts: (subject: Subject) => Stated[]
  /** What must be written down even though the command is refused, such as an incomplete arrival. */
  factsIfRefused?: (subject: Subject) => Stated[]
  /** Where that is not its procedure's own keeper. */
  keepers?: readonly Keeper[]
  /** Who answers for it, where that is not whoever keeps the books. Null refuses it. It is given the bare case. */
  author?: (subject: Subject) => Person | null
  /** Even a retired tablet takes it. */
  revives?: true
}

/** A command took effect when there are no refusals. The facts are recorded either way. */
export interface Decision {
  facts: Stated[]
  refusals: Refusal[]
}

export const refused = (refusal: Refusal): Decision => ({ facts: [], refusals: [refusal] })

export function refusalsOf<Subject>(rule: Rule<Subject>, subject: Subject): Refusal[] {
  return Object.values(rule.checks).flatMap((check) => check(subject) ?? [])
}

/** Decides a command that has no states to it, such as a note in the diary. */
export function judge<Subject>(rule: Rule<Subject>, subject: Subject): Decision {
  const refusals = refusalsOf(rule, subject)
  return {
    facts: refusals.length === 0 ? rule.facts(subject) : (rule.factsIfRefused?.(subject) ?? []),
    refusals,
  }
}

/** The commands that a set of rules takes. */
export type CommandOf<Some> = {
  [Type in keyof Some]: Some[Type] extends Rule<infer Subject extends Case<unknown>>
    ? Subject['command']
    : never
}[keyof Some]

/** A rule for each type of command. */
export type Rules<Command extends { type: string }> = Record<Command['type'], Rule<never>>

export function ruleFor<Subject extends Case<{ type: string }>>(
  rules: Rules<Subject['command']>,
  { command }: Subject,
): Rule<Subject> {
  // Each rule is filed under its command's type, so it does take this subject.
  return rules[command.type as keyof typeof rules] as Rule<Subject>
}

export function judgeBy<Subject extends Case<{ type: string }>>(
  rules: Rules<Subject['command']>,
  subject: Subject,
): Decision {
  return judge(ruleFor(rules, subject), subject)
}

export function isIn<Some extends { type: string }>(
  rules: Rules<Some>,
  command: { type: string },
): command is Some {
  return command.type in rules
}

/** The moment for asking what would happen. No PN is drawn until a command is really given. */
export function previewMoment(position: Position, now: number, changes: Partial<Moment> = {}): Moment {
  return { now, signedIn: position.duty.sm?.id ?? null, witness: null, drawnPn: '··', ...changes }
}

/** A refusal that names no field stands however the form is filled in. */
export const obstacleIn = ({ refusals }: Decision): Refusal | null =>
  refusals.find(({ field }) => !field) ?? null

/** The same as judging and then looking for it, but it stops there, and makes no facts. */
export function firstObstacle<Subject>(rule: Rule<Subject>, subject: Subject): Refusal | null {
  for (const check of Object.values(rule.checks)) {
    const refusal = check(subject)
    if (refusal && !refusal.field) return refusal
  }
  return null
}

/** The author of what the tablet notices for itself. */
export const THE_TABLET: Person = { id: null, name: 'Station Desk' }

/** At a station, only the SM on duty makes entries (Precaution 1). */
export function keeperOfTheBooks({
  position: { setup, duty, device },
  moment: { signedIn },
}: Case<unknown>): Person | null {
  if (device) return device.person
  return signedIn === duty.sm?.id ? personWith(setup, signedIn) : null
}
