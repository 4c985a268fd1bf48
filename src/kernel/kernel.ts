import type * as z from 'zod/mini'
import { addToCatalogue } from '../messages/catalogue'
import { allPacks } from '../rulebook/common-packs'
import type { ClausePack } from '../rulebook/schema'
import { linesFor, type BookLines } from './books/lines'
import { decidingBy, type Deciding } from './decide'
import { directoryOf } from './directory'
import type { Everyone } from './everyone'
import { evolve } from './evolve'
import type { Position } from './position'
import { positionFormatOf, type PositionFormat } from './position-format'
import type { ProcedureList } from './procedure'
import type { Fact, Recorded } from './registry'
import { factSchemaOf } from './upcast'

export interface Kernel extends Deciding {
  apply: (position: Position, entry: Recorded) => Position
  bookLinesFor: (before: Position, entry: Recorded, after: Position) => BookLines
  factSchema: z.ZodMiniType<Fact>
  positionFormat: PositionFormat
  everyone: Everyone
  /** Each procedure's packs, and those that every station follows. */
  packs: readonly ClausePack[]
}

/** The kernel, at work with these procedures. */
export function kernelFor(list: ProcedureList): Kernel {
  const directory = directoryOf(list)
  const { everyone } = directory
  addToCatalogue(Object.values(list).map(({ messages }) => messages))
  return {
    ...decidingBy(directory),
    apply: (position, entry) => evolve(directory, position, entry),
    bookLinesFor: (before, entry, after) =>
      linesFor(directory, { ...entry, position: before, everyone }, after),
    factSchema: factSchemaOf(directory),
    positionFormat: positionFormatOf(list),
    everyone,
    packs: allPacks(everyone.packChoices),
  }
}
