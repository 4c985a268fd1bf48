// The server has no tablet's secret key. So it gives the tablet's own last file back, byte for byte, and before it a full
// backup of all the rest, signed by itself. The hashes tie the two, and the tablet's key vouches for both.
import { createHash } from 'node:crypto'
import {
  endingFor,
  entryLine,
  fileNameOf,
  headerSchema,
  isFull,
  type Header,
} from '../../journal/format/backup'
import { NO_PREVIOUS } from '../../journal/format/row'
import type { Division } from '../division'
import type { Branch } from '../store/tables'
import { History } from './history'

export interface Exported {
  name: string
  /** Its text, a piece at a time. */
  read: () => AsyncGenerator<string>
}

async function* linesOf(history: History, { first, last }: Header): AsyncGenerator<string> {
  for await (const rows of history.batches(first - 1, last))
    yield rows.map((row) => `${entryLine(row, true)}\n`).join('')
}

/** In order. None until a tablet's file has come whole. */
export function filesOf(
  { store, signer }: Division,
  branches: readonly Branch[],
  branch: Branch,
): Exported[] {
  const { signedHeader, signedEnding } = branch
  if (signedHeader === null || signedEnding === null) return []
  const history = new History(store, branches, branch)
  const own = headerSchema.parse(JSON.parse(signedHeader))
  const tablets: Exported = {
    name: fileNameOf(own),
    async *read() {
      yield `${signedHeader}\n`
      yield* linesOf(history, own)
      yield `${signedEnding}\n`
    },
  }
  if (isFull(own)) return [tablets]

  const header: Header = {
    ...own,
    first: 1,
    last: own.first - 1,
    previous: NO_PREVIOUS,
    hash: own.previous,
    follows: null,
    key: signer.key,
    byDivision: true,
    goesOn: undefined,
    part: undefined,
  }
  const servers: Exported = {
    name: fileNameOf(header),
    async *read() {
      const start = `${JSON.stringify(header)}\n`
      const digest = createHash('sha256').update(start)
      yield start
      for await (const text of linesOf(history, header)) {
        digest.update(text)
        yield text
      }
      yield `${JSON.stringify(endingFor(digest.digest('hex'), signer.secretKey))}\n`
    },
  }
  return [servers, tablets]
}
