import { BATCH_LIMITS } from '../../exchange/division'
import type { Header } from '../../journal/format/backup'
import { isGzip } from '../../journal/format/chunks'
import { openBackup, readBackup, type Signed } from '../../journal/format/read'
import { Refused } from '../../journal/format/refused'
import type { RawEntry } from '../../journal/format/row'
import { damageText } from '../../kernel/books/words'
import { inEnglish } from '../../messages/phrase'
import { Declined } from '../declined'
import { insistOnStation } from './append'

/** A stretch of a journal, whole and signed. It travels as a backup file. */
export interface Batch {
  header: Header
  rows: RawEntry[]
  signed: Signed
}

const tooMany = (): Declined =>
  new Declined('tooLarge', `A batch may have ${BATCH_LIMITS.entries} entries at most.`)

async function checked(body: Uint8Array<ArrayBuffer>, key: string): Promise<Batch> {
  // The limit on a request's size must bound the work.
  if (isGzip(body)) throw new Declined('malformed', 'A batch may not be gzipped.')
  const file = await openBackup(new File([body], 'The batch'))
  const { header } = file
  if (header.key !== key) throw new Declined('notYours', 'The batch was signed by another tablet.')
  if (header.last - header.first >= BATCH_LIMITS.entries) throw tooMany()
  const rows: RawEntry[] = []
  const { faults, problem, signed } = await readBackup(file, {}, (more) => {
    if (rows.length + more.length > BATCH_LIMITS.entries) throw tooMany()
    rows.push(...more)
  })
  if (!signed) throw new Declined('malformed', problem ? inEnglish(problem) : 'The batch is not signed.')
  if (faults[0]) throw new Declined('damaged', inEnglish(damageText(faults[0])))
  insistOnStation(header, rows)
  return { header, rows, signed }
}

export const readBatch = (body: Uint8Array<ArrayBuffer>, key: string): Promise<Batch> =>
  checked(body, key).catch((error: unknown) => {
    throw error instanceof Refused ? new Declined('malformed', error.message) : error
  })
