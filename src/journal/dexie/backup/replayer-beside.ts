import { Refused } from '../../format/refused'
import type { Database } from '../database'
import type { Head } from '../head'
import type { Order, Report } from './replay-worker'
import type { End, Replayer } from './replayer'
import type { Stage } from './stage'

/** For fewer, starting a worker costs more than it saves. */
const FEWEST_ENTRIES = 1000
const MOST_BATCHES_WAITING = 4

/** One order at a time. */
function ask(worker: Worker, order: Order): Promise<Report> {
  return new Promise((resolve, reject) => {
    worker.onerror = () => reject(new Error('The worker has stopped'))
    worker.onmessage = ({ data: { failure, replay } }: MessageEvent<Report>) => {
      if (!failure) resolve({ replay })
      else if ('reason' in failure) reject(new Refused(failure.reason))
      else reject(Object.assign(new Error(), { name: failure.cause }))
    }
    worker.postMessage(order)
  })
}

/** Replays on another core, while the page checks and stores. Null if there is none to be had, or no need. */
export async function replayerBeside(
  database: Database,
  stage: Stage,
  from: Head,
  end: End,
): Promise<Replayer | null> {
  if (end.last < FEWEST_ENTRIES || !('Worker' in globalThis)) return null
  const worker = new Worker((await import('./replay-worker')).WORKER_URL, { type: 'module' })
  const stop = (): void => worker.terminate()
  let latest = ask(worker, { begin: { books: database.name, stage: stage.id, from, end } })
  if (!(await latest.catch(stop))) return null

  const waiting: Promise<unknown>[] = []
  return {
    async enter(rows) {
      // An entry that looks back reads earlier rows from storage.
      latest = Promise.all([latest, stage.storedSoFar()]).then(() => ask(worker, { enter: rows }))
      latest.catch(() => undefined)
      if (waiting.push(latest) > MOST_BATCHES_WAITING) await waiting.shift()
    },
    async finish() {
      await Promise.all([latest, stage.stored()])
      const { replay } = await ask(worker, 'finish')
      if (!replay) throw new Error('The worker has replayed nothing')
      return replay
    },
    stop,
  }
}
