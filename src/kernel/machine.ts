import { and, transition, type AnyStateMachine, type GuardPredicate, type MachineContext } from 'xstate'
import type { Recorded } from './facts'
import { refusalsOf, type Decision, type Refusal, type Rule, type Stated } from './rule'

/** A machine hears commands, each with the case to judge, and entries, which it never judges. */
type ProtocolEvent = { type: string; subject: unknown } | { type: string; entry: Recorded }

/** For `setup({ types })`, which reads only the type of its argument. */
export function machineTypes<Context extends MachineContext>(): {
  context?: Context
  input?: Context
  events?: ProtocolEvent
} {
  return {}
}

type Rules = Record<string, Rule<never>>
type Guard<Context = unknown> = (args: { context: Context; event: ProtocolEvent }) => boolean
interface Named {
  type: string
  params: undefined
}
interface CommandTransition {
  guard: GuardPredicate<MachineContext, ProtocolEvent, unknown, Named>
  actions: 'record'
}

// `ask` sends each command with the subject that its rule takes, which the event's type cannot say.
const subjectOf = (event: ProtocolEvent): never => ('subject' in event ? event.subject : undefined) as never

/** One named guard for each check: `sendPilot.sectionClear`. `routing` guards only choose the state that an entry leads to. */
export function guardsOf<Context>(
  rules: Rules,
  routing: Record<string, Guard<Context>> = {},
): Record<string, Guard<Context>> {
  const checks = Object.fromEntries(
    Object.entries(rules).flatMap(([command, { checks }]) =>
      Object.entries(checks).map(([name, check]): [string, Guard] => [
        `${command}.${name}`,
        ({ event }) => check(subjectOf(event)) === null,
      ]),
    ),
  )
  return { ...checks, ...routing }
}

/** The transitions by which a state takes commands. A command changes no state; the entry that it records does. */
export function commandsOf<Known extends Rules>(
  rules: Known,
): (...commands: (keyof Known & string)[]) => Record<string, CommandTransition> {
  const transitionFor = (command: string): CommandTransition => ({
    guard: and(Object.keys(rules[command]?.checks ?? {}).map((name) => `${command}.${name}`)),
    actions: 'record',
  })
  return (...commands) => Object.fromEntries(commands.map((command) => [command, transitionFor(command)]))
}

/** A machine at one of its states. */
export interface Standing<Context extends MachineContext> {
  machine: AnyStateMachine
  phase: string
  context: Context
}

interface Step<Context> {
  phase: unknown
  context: Context
  recorded: boolean
}

function step<Context extends MachineContext>(at: Standing<Context>, event: ProtocolEvent): Step<Context> {
  const before = at.machine.resolveState({ value: at.phase, context: at.context })
  const [after, actions] = transition(at.machine, before, event) as [
    { value: unknown; context: Context },
    { type: string }[],
  ]
  return {
    phase: after.value,
    context: after.context,
    recorded: actions.some(({ type }) => type === 'record'),
  }
}

/** Whether a state takes a command at all, whatever its checks would say. */
export function takes(machine: AnyStateMachine, phase: string, command: string): boolean {
  return machine.root.states[phase]?.transitions.has(command) ?? false
}

/** Puts a command to a machine. The machine decides; the checks run again only to say why not. */
export function ask<Subject extends { command: { type: string } }>(
  at: Standing<MachineContext>,
  rule: Rule<Subject>,
  subject: Subject,
  outOfTurn: () => Refusal,
): Decision {
  const { type } = subject.command
  if (!takes(at.machine, at.phase, type)) return { facts: [], refusals: [outOfTurn()] }
  if (step(at, { type, subject }).recorded) return { facts: rule.facts(subject), refusals: [] }
  const facts: Stated[] = rule.factsIfRefused?.(subject) ?? []
  return { facts, refusals: refusalsOf(rule, subject) }
}

/** Applies an entry to a machine, as the event that its fact names unless another is given. */
export function tell<Context extends MachineContext>(
  at: Standing<Context>,
  entry: Recorded,
  type: string = entry.fact.type,
): { phase: unknown; context: Context } {
  return step(at, { type, entry })
}
