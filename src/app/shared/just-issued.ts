import type { Entry } from '../../journal/format/entry'
import type { LedgerLine } from '../../kernel/books/ledger'
import type { Position } from '../../kernel/position'

export interface Issued {
  entry: Entry
  /** The PN that it gave, as the ledger has it. */
  given: LedgerLine | undefined
}

/** By the position that it led to, so that its papers show at once, and only until anything else is recorded. */
export const justIssued: WeakMap<Position, Issued> = new WeakMap()
