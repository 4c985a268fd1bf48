import type { Phrase } from '../messages/phrase'
import type { ClauseId } from '../rulebook/clause-id'
import { packIn, type PackChoice } from '../rulebook/packs'
import type { Setup } from '../station/setup'
import type { ProcedureName, Procedures } from './registry'

/** Railways number their clauses differently, so a procedure with packs asks the one that the station follows. */
type Citation = ClauseId | ((setup: Setup) => ClauseId | ClauseId[])

/** One to three sentences on what a step is for. It has no figure, since those are the pack's. */
type Help = readonly [english: string, cited: Citation, ...more: Citation[]]

/** A command that has no form of its own names the step whose help covers it. */
export type HelpOn<Topic extends string> = Record<Topic, Help | Topic>

/** A procedure's commands, and any `form` that it has registered because no command describes it. */
export type TopicsOf<Own> = Own extends { command: { type: infer Type extends string } }
  ? Type | (Own extends { form: infer Form extends string } ? Form : never)
  : never
export type HelpTopic = TopicsOf<Procedures[ProcedureName]>

type Pack = PackChoice['packs'][number]

export const fromPackOf =
  <Own extends Pack>(
    choice: PackChoice<Own>,
    pick: (pack: Own) => ClauseId | ClauseId[] | undefined,
  ): Citation =>
  (setup) => {
    const pack = packIn(setup, choice)
    return (pack && pick(pack)) ?? []
  }

export const citesOf =
  <Own extends Pack & { cites: Record<string, ClauseId> }>(choice: PackChoice<Own>) =>
  (step: keyof Own['cites'] & string): Citation =>
    fromPackOf(choice, ({ cites }) => cites[step])

export interface Helping {
  /** The English of every help, under the key that its translations have. */
  messages: Record<string, string>
  helpOn: (topic: HelpTopic, setup: Setup) => { text: Phrase; clauses: ClauseId[] }
}

const keyOf = (topic: string): string => `help.${topic}`

export function helpingBy(parts: readonly Record<string, Help | string>[]): Helping {
  const all = new Map(parts.flatMap((part) => Object.entries(part)))
  function helpOn(topic: string, setup: Setup): ReturnType<Helping['helpOn']> {
    const help = all.get(topic)
    if (help === undefined) throw new Error(`There is no help on ${topic}`)
    if (typeof help === 'string') return helpOn(help, setup)
    const [, ...cited] = help
    const clauses = cited.flatMap((one) => (typeof one === 'function' ? one(setup) : one))
    return { text: { key: keyOf(topic) }, clauses: [...new Set(clauses)] }
  }
  const texts = [...all].flatMap(([topic, help]) =>
    typeof help === 'string' ? [] : [[keyOf(topic), help[0]] as const],
  )
  return { messages: Object.fromEntries(texts), helpOn }
}
