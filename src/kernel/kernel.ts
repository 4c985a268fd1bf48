import type * as z from 'zod/mini'
import { addToCatalogue } from '../messages/catalogue'
import { allPacks } from '../rulebook/common-packs'
import type { ClausePack } from '../rulebook/schema'
import { linesFor, type BookLines } from './books/lines'
import { decidingBy, type Deciding } from './decide'
import { directoryOf, ownerOf } from './directory'
import type { Everyone } from './everyone'
import { evolve } from './evolve'
import { helpingBy, type Helping } from './help'
import type { Position } from './position'
import { positionFormatOf, type PositionFormat } from './position-format'
import type { ProcedureList } from './procedure'
import type { Reach } from './put-right/reach'
import { recall, type Recalled, type Recollection } from './put-right/recall'
import { forBooks, revisionFor } from './put-right/revise'
import type { Fact, Recorded } from './registry'
import { factSchemaOf } from './upcast'

export interface Kernel extends Deciding {
  apply: (position: Position, entry: Recorded) => Position
  bookLinesFor: (before: Position, entry: Recorded, after: Position) => BookLines
  /** What must be read from the journal, into an entry's `past`, before it is applied. Null for nearly all. */
  looksBack: (fact: Fact) => Reach | null
  recall: (present: Position, found: Recollection) => Recalled
  factSchema: z.ZodMiniType<Fact>
  positionFormat: PositionFormat
  everyone: Everyone
  helpOn: Helping['helpOn']
  /** Each procedure's packs, and those that every station follows. */
  packs: readonly ClausePack[]
}

/** The kernel, at work with these procedures. */
export function kernelFor(list: ProcedureList): Kernel {
  const directory = directoryOf(list)
  const { everyone } = directory
  const help = helpingBy(Object.values(list).map((one) => one.help))
  addToCatalogue([...Object.values(list).map(({ messages }) => messages), help.messages])
  return {
    ...decidingBy(directory),
    apply: (position, entry) =>
      evolve(directory, revisionFor(directory, position, entry)?.position ?? position, entry),
    bookLinesFor(before, entry, after) {
      const revision = revisionFor(directory, before, entry)
      const position = revision?.position ?? before
      return linesFor(
        directory,
        { ...entry, position, everyone, revised: revision && forBooks(revision) },
        after,
      )
    },
    looksBack: (fact) => ownerOf(directory.facts, fact.type).owner.looksBack?.(fact) ?? null,
    recall: (present, found) => recall(directory, present, found),
    factSchema: factSchemaOf(directory),
    positionFormat: positionFormatOf(list),
    everyone,
    helpOn: help.helpOn,
    packs: allPacks(everyone.packChoices),
  }
}
