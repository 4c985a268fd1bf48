import { jsonIn } from '../../exchange/text-file'
import { BACKUP_LIMITS, headerSchema } from '../../journal/format/backup'
import { advance, stageOf, type Job } from '../../journal/format/job'
import { Refused } from '../../journal/format/refused'
import { phrase } from '../../messages/phrase'
import { PATIENCE_MS, replyIn, type Call, type Fetch } from './request'
import { Setback, type Reply } from './setback'

const LINE_FEED = 0x0a
const HEADER_BYTES = 4096

export interface Shelf {
  fetch: Fetch
  names: readonly string[]
  callFor: (index: number) => Call | Promise<Call>
  /** For a reply that is not the file. */
  errorFor: (reply: Reply) => Error
}

function linesIn(bytes: Uint8Array): number {
  let count = 0
  for (let at = bytes.indexOf(LINE_FEED); at >= 0; at = bytes.indexOf(LINE_FEED, at + 1)) count++
  return count
}

/** A file is streamed, and so has no stated length. Its header says how many lines are to come. */
async function linesPromisedBy(parts: Blob[]): Promise<number> {
  const [line = ''] = (await new Blob(parts).slice(0, HEADER_BYTES).text()).split('\n')
  const header = headerSchema.safeParse(jsonIn(line)).data
  return header ? header.last - header.first + 3 : Infinity
}

async function download(shelf: Shelf, index: number, name: string, job: Job): Promise<File> {
  const { fetch, callFor, errorFor } = shelf
  const { address, headers } = await callFor(index)
  const ending = new AbortController()
  const end = (): void => ending.abort()
  job.signal?.throwIfAborted()
  job.signal?.addEventListener('abort', end)
  // However long the file, it is only silence that ends the wait.
  let silence = setTimeout(end, PATIENCE_MS)
  try {
    const response = await fetch(address, { headers, cache: 'no-store', signal: ending.signal })
    if (!response.ok || !response.body) throw errorFor(await replyIn(response))
    const reader = response.body.getReader()
    // Blobs are held outside the page's heap, and spill to disk when they are large.
    const parts: Blob[] = []
    let [bytes, lines, promised] = [0, 0, 0]
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      clearTimeout(silence)
      silence = setTimeout(end, PATIENCE_MS)
      bytes += read.value.length
      if (bytes > BACKUP_LIMITS.bytes)
        throw new Refused(phrase('file.tooLarge', { name, megabytes: BACKUP_LIMITS.bytes / 1e6 }))
      parts.push(new Blob([read.value]))
      lines += linesIn(read.value)
      if (lines > 0) advance(job, lines / (promised ||= await linesPromisedBy(parts)))
    }
    return new File(parts, name)
  } catch (error) {
    job.signal?.throwIfAborted()
    throw error instanceof Refused ? error : new Setback(phrase('division.downloadBroke'), true)
  } finally {
    clearTimeout(silence)
    job.signal?.removeEventListener('abort', end)
    end()
  }
}

/** The first file is nearly all of a journal. */
const SHARE_OF_THE_REST = 0.05

/** The newest comes first: if the station sends more meanwhile, the files then overlap, and leave no hole. */
export async function downloadAll(shelf: Shelf, job: Job): Promise<File[]> {
  const files: File[] = []
  for (const [index, name] of [...shelf.names.entries()].reverse()) {
    const stage = index > 0 ? stageOf(job, 0, SHARE_OF_THE_REST) : stageOf(job, SHARE_OF_THE_REST, 1)
    files.unshift(await download(shelf, index, name, stage))
  }
  return files
}
