import * as z from 'zod/mini'
import type { Book, Database } from './database'

/** The shape of the head itself. The position's parts and the books have versions of their own. */
export const HEAD_VERSION = 7
/** The books under an older head are rebuilt before the board shows. */
export const OLDEST_UPCAST = 5

/** Raise one when entries already made would give other rows in it. That book alone is then written again. */
export const BOOK_VERSIONS: Record<Book, number> = { marks: 2, ledger: 2, diary: 2, checkpoints: 1 }

type Versions = Record<string, number>
export const versionsSchema: z.ZodMiniType<Versions> = z._default(z.record(z.string(), z.int()), {})

const isAhead = (stored: Versions, ours: Versions): boolean =>
  Object.entries(stored).some(([name, version]) => version > (ours[name] ?? 0))

/** Whether a later version of the app has written here. Such books are only read. */
export const isNewer = (
  database: Database,
  head?: { books: number; versions: Versions; bookVersions: Versions },
): boolean =>
  database.isNewer ||
  (head !== undefined &&
    (head.books > HEAD_VERSION ||
      isAhead(head.versions, database.format.versions) ||
      isAhead(head.bookVersions, BOOK_VERSIONS)))
