import { and, setup, transition, type AnyMachineSnapshot, type AnyStateMachine } from 'xstate'
import { Learned } from './learned'
import type { Refusal } from './refusal'
import {
  firstObstacle,
  judge,
  obstacleIn,
  refused,
  ruleFor,
  type Case,
  type Decision,
  type Rule,
} from './rule'

// A machine hears commands, which it judges, and entries, which it never judges. A command changes no state: if each of
// its checks passes it is recorded, and the entry then moves the machine.

interface Typed {
  type: string
}

/** The first whose guard holds is taken. */
type Route<Target, Guard> = Target | readonly (Target | { guard: Guard; target: Target })[]

interface State<Command, Heard extends Typed, Target, Guard> {
  takes?: readonly Command[]
  on?: Partial<Record<Heard['type'], Route<Target, Guard>>>
  always?: Route<Target, Guard>
}

/** A misspelt event or part of a state would otherwise pass for a spare property. */
type OnlyKnown<States, Heard extends Typed> = {
  [Name in keyof States]: Record<
    Exclude<keyof States[Name], keyof State<never, never, never, never>>,
    never
  > &
    (States[Name] extends { on: infer On }
      ? { on: Record<Exclude<keyof On, Heard['type']>, never> }
      : unknown)
}

type TakenIn<States> = {
  [Name in keyof States]: States[Name] extends { takes: readonly (infer Taken)[] } ? Taken : never
}[keyof States]
type AllTaken<States, Command> = [Exclude<Command, TakenIn<States>>] extends [never]
  ? unknown
  : { takenByNoState: Exclude<Command, TakenIn<States>> }

export interface Machine<Phase extends string, Context, Heard extends Typed, Command extends string> {
  readonly logic: AnyStateMachine
  /** Whether a state takes a command at all, whatever its checks would say. */
  takes: (phase: Phase, command: string) => boolean
  /** The machine decides. The checks run again only to say why not. */
  ask: (phase: Phase, subject: Case<{ type: Command }>, outOfTurn: () => Refusal) => Decision
  /** The first refusal that `ask` would give and that no field can mend. For the board, which asks of every line. */
  obstacle: (phase: Phase, subject: Case<{ type: Command }>, outOfTurn: () => Refusal) => Refusal | null
  /** `context` is as the entry leaves it. A state that does not list the entry stays as it is. */
  after: (phase: Phase, context: Context, heard: Heard) => Phase
}

/** An event carries a command's case, which the chart's own types have already matched, or asks an entry's guards. */
interface Event extends Typed {
  subject?: never
  holds?: (guard: string) => boolean
}

const routeOf = (route: Route<string, string>): (string | { guard: string; target: string })[] =>
  [route].flat()

type AnyState = State<string, Typed, string, string>

interface AnyChart {
  id: string
  initial: string
  rules: Partial<Record<string, Rule<never>>>
  guards?: object
  passing?: Record<string, Route<string, string>>
  states: Record<string, AnyState>
}

/** The XState machine, with a named guard such as `sendPilot.sectionClear` for each check. */
function logicOf({
  id,
  initial,
  rules,
  guards: routing = {},
  passing = {},
  states,
}: AnyChart): AnyStateMachine {
  const guards: Record<string, (args: { event: Event }) => boolean> = {}
  for (const name of Object.keys(routing)) guards[name] = ({ event }) => event.holds?.(name) ?? false

  function taking(command: string): [string, object] {
    const named = Object.entries(rules[command]?.checks ?? {}).map(([name, check]) => {
      guards[`${command}.${name}`] = ({ event }) => !check(event.subject as never)
      return `${command}.${name}`
    })
    return [command, { guard: and(named), actions: 'record' }]
  }
  const nodes = [
    ...Object.entries(states),
    ...Object.entries(passing).map(([name, always]): [string, AnyState] => [name, { always }]),
  ].map(([name, { takes = [], on = {}, always = [] }]): [string, object] => {
    const entries = Object.entries(on).map(([type, route = []]) => [type, routeOf(route)] as const)
    return [
      name,
      { on: Object.fromEntries<unknown>([...takes.map(taking), ...entries]), always: routeOf(always) },
    ]
  })
  return setup({ guards, actions: { record: () => undefined } }).createMachine({
    id,
    initial,
    states: Object.fromEntries(nodes),
  })
}

/** Annotate the result. */
export function machineOf<
  Phase extends string,
  Context,
  Heard extends Typed,
  Command extends string,
  const States extends Record<Phase, State<Command, Heard, Phase | Passing, Guard>>,
  Guard extends string = never,
  Passing extends string = never,
>(
  chart: {
    id: string
    initial: NoInfer<Phase>
    rules: Record<NoInfer<Command>, Rule<never>>
    /** They only choose the state that an entry leads to. */
    guards?: Record<Guard, (context: NoInfer<Context>, heard: NoInfer<Heard>) => boolean>
    /** States that are passed through at once. */
    passing?: Record<Passing, NoInfer<Route<Phase, Guard>>>
    states: States & NoInfer<OnlyKnown<States, Heard>>
  } & NoInfer<AllTaken<States, Command>>,
): Machine<Phase, Context, Heard, Command> {
  const { rules } = chart
  const routing: Partial<Record<string, (context: Context, heard: Heard) => boolean>> = chart.guards ?? {}
  // Made when it is first wanted, so that the start need not wait for it.
  let made: AnyStateMachine | undefined
  const logic = (): AnyStateMachine => (made ??= logicOf(chart))
  const snapshots: Partial<Record<Phase, AnyMachineSnapshot>> = {}
  const at = (phase: Phase): AnyMachineSnapshot =>
    (snapshots[phase] ??= logic().resolveState({ value: phase, context: {} }) as AnyMachineSnapshot)
  // XState starts an actor for each transition, which took nearly half the time of a replay.
  const moves = new Learned<Phase>()
  const takes = (phase: Phase, command: string): boolean =>
    chart.states[phase].takes?.some((one) => one === command) ?? false

  return {
    get logic() {
      return logic()
    },
    takes,
    ask(phase, subject, outOfTurn) {
      const { type } = subject.command
      if (!takes(phase, type)) return refused(outOfTurn())
      const rule = ruleFor(rules, subject)
      return at(phase).can({ type, subject })
        ? { facts: rule.facts(subject), refusals: [] }
        : judge(rule, subject)
    },
    obstacle: (phase, subject, outOfTurn) =>
      takes(phase, subject.command.type)
        ? firstObstacle(ruleFor(rules, subject), subject)
        : obstacleIn(refused(outOfTurn())),
    after: (phase, context, heard) =>
      moves.answer(
        `${phase} ${heard.type}`,
        (guard) => routing[guard]?.(context, heard) ?? false,
        (holds) =>
          (transition(logic(), at(phase), { type: heard.type, holds }) as [{ value: Phase }, unknown])[0]
            .value,
      ),
  }
}
