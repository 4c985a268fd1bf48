import { phrase } from '../../../messages/phrase'
import type { Header } from '../../format/backup'
import { Refused } from '../../format/refused'
import type { RawEntry } from '../../format/row'
import { Bookkeeper, type Shelf } from '../bookkeeper'
import type { Database } from '../database'
import type { Head } from '../head'
import type { Replay } from './take-up'

/** The newest entries, about a week's, have their lines when the board shows. The rest are written behind it. */
const LINES_AT_ONCE = 500

/** Where the backup ends. */
export type End = Pick<Header, 'last' | 'hash'>

export function keeperOf(database: Database, from: Head, { last }: End, shelf?: Shelf): Bookkeeper {
  return new Bookkeeper(database, from, {
    shelf,
    linesAfter: from.position.entries === 0 ? last - LINES_AT_ONCE : 0,
    notUnderstood({ number }) {
      throw new Refused(phrase('restore.newerEntry', { entry: number }))
    },
  })
}

export function replayTo(keeper: Bookkeeper, { last, hash }: End): Replay {
  keeper.endAt(last, hash)
  return { head: keeper.head, faults: keeper.chain.faults }
}

/** Works out the position from a backup's rows, as they are staged. */
export interface Replayer {
  enter(rows: RawEntry[]): Promise<void>
  /** Resolves once all that it wrote is stored. */
  finish(): Promise<Replay>
  stop?(): void
}

export function replayerHere(database: Database, shelf: Required<Shelf>, from: Head, end: End): Replayer {
  const keeper = keeperOf(database, from, end, shelf)
  return {
    enter: (rows) => keeper.enter(rows),
    finish: () => shelf.stored().then(() => replayTo(keeper, end)),
  }
}
