// Guesses at a password or a code are counted in the database, so that the limit holds across processes and restarts.
import { MINUTE_MS } from '../station/time'
import { Declined } from './declined'
import type { Division } from './division'
import { digestOf } from './signatures'

export const GUESSES = { most: 10, minutes: 15 } as const

/**
 * Counts a guess before it is tried, so that many at once gain nothing. Gives the function that takes a right one off
 * the count.
 */
export async function countGuess(
  { store, now }: Division,
  at: string,
  most: number = GUESSES.most,
): Promise<() => Promise<unknown>> {
  const bucket = digestOf(at)
  await store
    .deleteFrom('attempts')
    .where('since', '<=', now() - GUESSES.minutes * MINUTE_MS)
    .execute()
  const { count } = await store
    .insertInto('attempts')
    .values({ bucket, since: now(), count: 1 })
    .onConflict((conflict) =>
      conflict.column('bucket').doUpdateSet((row) => ({ count: row('attempts.count', '+', 1) })),
    )
    .returning('count')
    .executeTakeFirstOrThrow()
  if (count > most)
    throw new Declined('tooOften', `Too many wrong tries. Wait ${GUESSES.minutes} minutes, and try again.`)
  return () =>
    store
      .updateTable('attempts')
      .set((row) => ({ count: row('count', '-', 1) }))
      .where('bucket', '=', bucket)
      .execute()
}
