import { Dexie } from 'dexie'
import * as z from 'zod/mini'
import { serialsSchema } from '../../kernel/papers/serials'
import { EMPTY_POSITION, positionSchema, type Position } from '../../kernel/position'
import { NO_PREVIOUS } from '../format/row'
import { DATABASE_NAMES, withBooks, type Database } from './database'

/**
 * Raise this with a new kind of entry, or when the position or the books change shape. Books of an earlier version are
 * rebuilt at the next start, and an earlier version of the app opens these read-only.
 */
export const BOOKS_VERSION = 6

const head = z.object({
  id: z.literal('head'),
  books: z.int(),
  hash: z.string(),
  position: positionSchema,
  /** Set by a restore. All that lies after the position is then its own, and not yet part of the journal. */
  staging: z.optional(z.string()),
})

/** The end of the journal, and the position there. */
export type Head = z.infer<typeof head>
export const headSchema: z.ZodMiniType<Head> = head

export const EMPTY_HEAD: Head = {
  id: 'head',
  books: BOOKS_VERSION,
  hash: NO_PREVIOUS,
  position: EMPTY_POSITION,
}

const stamped = z.object({ stamp: z.string() })

/** The head last written from here. While the stored one bears its stamp, that need not be checked again. */
let written: { stamp: string; head: Head } | null = null

export async function keepHead(database: Database, head: Head): Promise<void> {
  written = { stamp: crypto.randomUUID(), head }
  await database.position.put({ ...head, stamp: written.stamp })
}

export async function readHead(database: Database): Promise<Head> {
  const row = (await database.position.get('head')) ?? EMPTY_HEAD
  return written && written.stamp === stamped.safeParse(row).data?.stamp ? written.head : head.parse(row)
}

export async function readPosition(database: Database): Promise<Position> {
  return (await readHead(database)).position
}

const outline = z.object({
  books: z.int(),
  hash: z.string(),
  position: z.object({ entries: z.int(), serials: z.catch(z.optional(serialsSchema), undefined) }),
  staging: z.optional(z.string()),
})

/** What the head of any version says, even when its position cannot be read. */
export type Outline = z.infer<typeof outline>
export const outlineOf = (row: unknown): Outline | null => outline.safeParse(row).data ?? null

/** Takes back what an unfinished restore had put after the journal's end. */
export async function discardStaged(database: Database, { staging, ...settled }: Head): Promise<Head> {
  if (staging === undefined) return settled
  const next = settled.position.entries + 1
  const { entries, diary, checkpoints, marks, ledger } = database
  await Promise.all([
    ...[entries, diary, checkpoints].map((table) => table.where(':id').aboveOrEqual(next).delete()),
    ...[marks, ledger].map((table) => table.where(':id').aboveOrEqual([next]).delete()),
  ])
  await keepHead(database, settled)
  return settled
}

const named = z.object({ position: z.object({ setup: z.object({ name: z.string() }) }) })

/** For the first screen. It creates nothing, and reads the head of any version. */
export async function realStationName(): Promise<string | null> {
  if (!(await Dexie.exists(DATABASE_NAMES.real))) return null
  const row = await withBooks('real', (database) => database.position.get('head'))
  return named.safeParse(row).data?.position.setup.name || null
}
