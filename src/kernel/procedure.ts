import type * as z from 'zod/mini'
import type { Phrase, Words } from '../messages/phrase'
import type { PackChoice } from '../rulebook/packs'
import type { Matter } from './books/declaration'
import type { Ink } from './books/register'
import type { Books, Entered, Evolve } from './effects'
import type { Everyone } from './everyone'
import type { HelpOn, TopicsOf } from './help'
import type { Machine } from './machine'
import type { Position, StatePart, Stored } from './position'
import type { Reach } from './put-right/reach'
import type { PuttingRight, Slips } from './put-right/slips'
import type { Fact, ProcedureName, Procedures } from './registry'
import type { Consulting, Decision, Keeper, Rules } from './rule'

export interface PaperKind<Kind> {
  title: (paper: Kind) => Phrase
  isSpoken?: (paper: Kind) => boolean
  /** Unless it says otherwise, whatever is handed over is signed for. */
  isSignedFor?: (paper: Kind) => boolean
}

/** All that is pure in a procedure, in the types that it has registered. */
export interface Procedure<
  Name extends ProcedureName,
  Own extends Procedures[ProcedureName] = Procedures[Name],
> extends Answers {
  state: StatePart<Own['state']>
  messages: Record<string, string>
  help: HelpOn<TopicsOf<Own>>
  facts: z.ZodMiniType<Own['fact']>
  /** By type, for a fact that was once stored in another shape. It is given every such fact, old or new. */
  upcasters?: { [Type in Own['fact']['type']]?: (stored: Stored) => Stored }
  rules: Rules<Own['command']>
  /** Its states, where it has any. */
  machine?: Pick<Machine<string, never, never, string>, 'logic'>
  /** Finds what a command is about, and asks the machine. Without it, the command's checks alone decide. */
  decide?: (given: Consulting<Own['command']>) => Decision
  evolve: Evolve<Own['fact']>
  books: Books<Own['fact']>
  slips: Slips<Own['fact']>
  papers: { [Kind in Own['paper'] as Kind['kind']]: PaperKind<Kind> }
}

/** A procedure's part in what concerns them all. */
export interface Answers {
  /** The station, unless it says otherwise. */
  keeper?: Keeper
  packs?: PackChoice
  /** What any entry, of any procedure, changes in its state. `after` has the entry's own change. */
  follow?: (entered: Entered, after: Position) => Partial<Position> | null
  /** What it drops or adds when the set-up changes. */
  followSetup?: (before: Position, after: Position) => Partial<Position>
  /** What it writes in the register about the position that any entry leaves, such as an alarm. */
  remarksFor?: (entered: Entered, after: Position) => Ink[]
  /** What it keeps with a diary line, for the inspector's views. */
  file?: (entered: Entered, after: Position) => object
  /** The earlier entries that one of its own facts cannot be applied without. */
  looksBack?: (fact: Fact) => Reach | null
  puttingRight?: PuttingRight
  openMatters?: (position: Position, words: Words) => Matter[]
  obstacleToSetup?: Everyone['obstacleToSetup']
  onLine?: Everyone['onLine']
  stabledOn?: Everyone['stabledOn']
  registerSections?: Everyone['registerSections']
  isInForce?: Everyone['isInForce']
}

export type ProcedureList = { [Name in ProcedureName]: Procedure<Name> }
