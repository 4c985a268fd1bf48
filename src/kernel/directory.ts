import type * as z from 'zod/mini'
import { inEnglish } from '../messages/phrase'
import type { Entered, InBooks } from './effects'
import type { Everyone } from './everyone'
import type { Position, Stored } from './position'
import type { Answers, PaperKind, ProcedureList } from './procedure'
import type { AnySlip } from './put-right/slips'
import type { Command, Fact, Paper } from './registry'
import type { Consulting, Decision, Rule } from './rule'

/** Any one procedure, as the kernel calls it. */
interface AnyProcedure extends Answers {
  facts: z.ZodMiniType<Fact>
  upcasters?: Partial<Record<string, (stored: Stored) => Stored>>
  rules: Partial<Record<string, Rule<Consulting<Command>>>>
  decide?: (given: Consulting<Command>) => Decision
  evolve: Partial<Record<string, ((entered: Entered) => Partial<Position>) | null>>
  books: Partial<Record<string, InBooks<Fact>>>
  slips: Partial<Record<string, AnySlip | null>>
  papers: Partial<Record<string, PaperKind<Paper>>>
}

/** Finds the procedure for a command, a fact or a paper, and puts a question to them all. */
export interface Directory {
  procedures: readonly AnyProcedure[]
  commands: ReadonlyMap<string, Owned<Rule<Consulting<Command>>>>
  facts: ReadonlyMap<string, Owned<InBooks<Fact>>>
  everyone: Everyone
}

interface Owned<Item> {
  owner: AnyProcedure
  item: Item
}

export function ownerOf<Item>(index: ReadonlyMap<string, Owned<Item>>, type: string): Owned<Item> {
  const found = index.get(type)
  if (!found) throw new Error(`No procedure has ${type}`)
  return found
}

export const slipOf = ({ facts }: Directory, { type }: Fact): AnySlip | null =>
  ownerOf(facts, type).owner.slips[type] ?? null

function indexOf<Item>(
  procedures: readonly AnyProcedure[],
  itemsOf: (procedure: AnyProcedure) => Partial<Record<string, Item>>,
): Map<string, Owned<Item>> {
  const index = new Map<string, Owned<Item>>()
  for (const owner of procedures)
    for (const [type, item] of Object.entries(itemsOf(owner))) {
      if (index.has(type)) throw new Error(`Two procedures have ${type}`)
      if (item) index.set(type, { owner, item })
    }
  return index
}

export function directoryOf(list: ProcedureList): Directory {
  // Each is only ever handed what is filed under one of its own types.
  const procedures = Object.values(list) as unknown as AnyProcedure[]
  const papers = indexOf(procedures, (one) => one.papers)
  const everyone: Everyone = {
    openMatters: (position, words = inEnglish) =>
      procedures.flatMap((one) => one.openMatters?.(position, words) ?? []),
    obstacleToSetup: (position, setup) =>
      procedures.flatMap((one) => one.obstacleToSetup?.(position, setup) ?? [])[0] ?? null,
    onLine(position, on) {
      const all = procedures.flatMap((one) => one.onLine?.(position, on) ?? [])
      return { bars: all.flatMap(({ bars }) => bars), standing: all.flatMap(({ standing }) => standing) }
    },
    stabledOn: (position, line) => procedures.flatMap((one) => one.stabledOn?.(position, line) ?? []),
    registerSections: (position) => procedures.flatMap((one) => one.registerSections?.(position) ?? []),
    isInForce: (position, entry, paper) => procedures.some((one) => one.isInForce?.(position, entry, paper)),
    isSpoken: (paper) => ownerOf(papers, paper.kind).item.isSpoken?.(paper) ?? false,
    isSignedFor: (paper) =>
      ownerOf(papers, paper.kind).item.isSignedFor?.(paper) ?? !everyone.isSpoken(paper),
    titleOf: ([first], words = inEnglish) =>
      first ? words(ownerOf(papers, first.kind).item.title(first)) : '',
    packChoices: procedures.flatMap(({ packs }) => packs ?? []),
  }
  return {
    procedures,
    everyone,
    commands: indexOf(procedures, (one) => one.rules),
    facts: indexOf(procedures, (one) => one.books),
  }
}
