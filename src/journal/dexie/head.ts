import * as z from 'zod/mini'
import type { Position } from '../../kernel/position'
import { NO_PREVIOUS } from '../format/row'
import { BOOKS, type Database } from './database'
import { BOOK_VERSIONS, HEAD_VERSION, isNewer, OLDEST_UPCAST, versionsSchema } from './versions'

const rewriting = z.object({
  /** Those still to be written again. The checkpoints come first, and then leave the list. */
  books: z.array(z.string()),
  /** The checkpoints are new up to this entry. */
  replayed: z.int(),
  /** Whether every entry up to there was whole, linked and understood. */
  sound: z.boolean(),
  /** The other books are written backwards from this entry. */
  next: z.int(),
  /** The last entry whose lines are missing, or as an earlier version wrote them, and when it was recorded. */
  stale: z.int(),
  staleAt: z.nullable(z.number()),
})

/** How far the books have been written again since an update or a restore. */
export type Rewriting = z.infer<typeof rewriting>

/** The work, not yet begun, of writing these books for every entry that a position sums up. */
export const rewritingFrom = ({ entries, clock }: Position, books: readonly string[]): Rewriting => ({
  books: [...books],
  replayed: 0,
  sound: true,
  next: entries,
  stale: entries,
  staleAt: clock.lastAt,
})

const stored = z.object({
  id: z.literal('head'),
  books: z.int(),
  versions: versionsSchema,
  bookVersions: versionsSchema,
  hash: z.string(),
  position: z.unknown(),
  /** Set by a restore. All that lies after the position is then its own, and not yet part of the journal. */
  staging: z.optional(z.string()),
  rewriting: z.optional(rewriting),
})

/** The end of the journal, and the position there. */
export type Head = z.infer<typeof stored> & { position: Position }

export const emptyHead = ({ format }: Database): Head => ({
  id: 'head',
  books: HEAD_VERSION,
  versions: format.versions,
  bookVersions: BOOK_VERSIONS,
  hash: NO_PREVIOUS,
  position: format.empty,
})

/** An earlier head is upcast as it is read, and stored so at the next write. So a start never needs room on the disk. */
function headFrom(database: Database, row: unknown): Head {
  const { schema, upcast } = database.format
  const head = stored.parse(row)
  if (isNewer(database, head)) return { ...head, position: schema.parse(head.position) }
  if (head.books < OLDEST_UPCAST) throw new RangeError()
  const upcasted = upcast(head.position, head.versions)
  const position = schema.parse(upcasted.position)
  const books = BOOKS.filter(
    (book) => head.bookVersions[book] !== BOOK_VERSIONS[book] || (book === 'checkpoints' && upcasted.changed),
  )
  // An update that comes before the last one's work is done takes that work over.
  if (books.length > 0) head.rewriting = rewritingFrom(position, [...books, ...(head.rewriting?.books ?? [])])
  return { ...head, ...emptyHead(database), hash: head.hash, position }
}

const stamped = z.object({ stamp: z.string() })
const stampIn = (row: unknown): string | undefined => stamped.safeParse(row).data?.stamp

/** The stamp is new at each write. While the stored head bears it, that head need not be checked again. */
export interface Stamped {
  stamp: string
  head: Head
}

const known = new WeakMap<Database, Stamped>()

/** The head last written or checked here. Another tab may have moved on, and a write may yet have failed. */
export const lastSeen = (database: Database): Stamped | undefined => known.get(database)
export const remember = (database: Database, seen: Stamped): void => void known.set(database, seen)

export async function keepHead(database: Database, head: Head): Promise<void> {
  const stamp = crypto.randomUUID()
  remember(database, { stamp, head })
  await database.position.put({ ...head, stamp })
}

/** Checks a stored head, unless it is the one last seen. */
export function headIn(database: Database, row: unknown): Head {
  const [stamp, last] = [stampIn(row), lastSeen(database)]
  if (last && last.stamp === stamp) return last.head
  const head = headFrom(database, row)
  if (stamp) remember(database, { stamp, head })
  return head
}

export async function readHead(database: Database): Promise<Head> {
  return headIn(database, (await database.position.get('head')) ?? emptyHead(database))
}

export async function readPosition(database: Database): Promise<Position> {
  return (await readHead(database)).position
}

const outline = z.object({
  books: z.int(),
  versions: versionsSchema,
  bookVersions: versionsSchema,
  staging: z.optional(z.string()),
})

/** What the head of any version says, even when its position cannot be read. */
export type Outline = z.infer<typeof outline>
export const outlineOf = (row: unknown): Outline | undefined => outline.safeParse(row).data
