// This module is its own worker. A bundle apart would need a second copy of the procedures, for which the precache has no
// room. So it must import nothing that touches the page: `vite.config.ts` keeps such code in other chunks.
import type { Phrase } from '../../../messages/phrase'
import { POSITION_FORMAT } from '../../../procedures'
import { causeOf, Refused } from '../../format/refused'
import type { RawEntry } from '../../format/row'
import { Database } from '../database'
import type { Head } from '../head'
import { replayerHere, type End, type Replayer } from './replayer'
import { Stage } from './stage'
import type { Replay } from './take-up'

export const WORKER_URL: string = import.meta.url

export type Order =
  { begin: { books: string; stage: string; from: Head; end: End } } | { enter: RawEntry[] } | 'finish'

/** One for each order. An error's class does not survive a message. */
export interface Report {
  replay?: Replay
  failure?: { reason: Phrase } | { cause: string }
}

let replayer: Replayer | undefined

async function obey(order: Order): Promise<Report> {
  if (order === 'finish') return { replay: await replayer?.finish() }
  if ('enter' in order) await replayer?.enter(order.enter)
  else {
    const { books, stage, from, end } = order.begin
    const database = new Database(books, POSITION_FORMAT)
    await database.open()
    replayer = replayerHere(database, new Stage(database, stage), from, end)
  }
  return {}
}

const failed = (error: unknown): Report => ({
  failure: error instanceof Refused ? { reason: error.reason } : { cause: causeOf(error) },
})

if ('WorkerGlobalScope' in globalThis)
  addEventListener('message', ({ data }: MessageEvent<Order>) => {
    void obey(data)
      .catch(failed)
      .then((report) => postMessage(report))
  })
