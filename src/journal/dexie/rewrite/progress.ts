import type { Rewriting } from '../head'

/** Writing an entry's lines takes about this many times as long as replaying it. */
const LINES_TO_REPLAY = 5

/** How much of the work is done, from 0 to 1. */
export function shareDone({ books, replayed, next }: Rewriting, entries: number): number {
  const replaying = books.includes('checkpoints')
  const lines = books.some((book) => book !== 'checkpoints') ? LINES_TO_REPLAY : 0
  const done = replayed + (replaying ? 0 : lines * (entries - next))
  return done / Math.max((replaying ? entries : replayed) + lines * entries, 1)
}
