import type { Header } from '../../journal/format/backup'
import type { Signed } from '../../journal/format/read'
import { NO_PREVIOUS, type RawEntry } from '../../journal/format/row'
import type { Instant } from '../../station/time'
import { Declined } from '../declined'
import type { Branch, Store } from '../store/tables'
import { changeBranch, changeStation, type Held } from './stations'

export const MOST_BRANCHES = 20
/** Both databases take some thirty thousand values in one statement. */
const ROWS_A_STATEMENT = 2000

/** It does not ask whether this version can read them: an entry of a later one is kept all the same. */
export function insistOnStation({ practice }: Header, rows: readonly RawEntry[]): void {
  if (practice)
    throw new Declined('notAStation', 'These are practice books, which the division does not keep.')
  if (rows[0]?.number === 1 && rows[0].text.includes('"fact":{"type":"deviceOpened"'))
    throw new Declined('notAStation', 'These are the books of an in-charge’s device, and not of a station.')
  const spoilt = rows.find(({ text }) => text.includes('\0'))
  if (spoilt) throw new Declined('damaged', `Entry ${spoilt.number} is not text.`)
}

/** The station's first branch, or one that parts from `parent` just before `first`. */
export async function beginBranch(
  transaction: Store,
  { station: { code }, branches, chosen }: Held,
  { parent, first, keeper, at }: { parent?: Branch; first: RawEntry; keeper: string; at: Instant },
): Promise<Branch> {
  if (branches.length >= MOST_BRANCHES)
    throw new Declined(
      'tooManyBranches',
      `${code} already has ${MOST_BRANCHES} histories, which is the limit.`,
    )
  const shared = first.number - 1
  const from = shared > 0 ? parent : undefined
  const branch: Branch = {
    id: `${code}-${String(branches.length + 1).padStart(2, '0')}`,
    station: code,
    journal: from?.journal ?? first.hash,
    parent: from?.id ?? null,
    shared,
    last: shared,
    hash: NO_PREVIOUS,
    keeper,
    signedHeader: null,
    signedEnding: null,
    settled: chosen ? 0 : 1,
    grewAt: at,
  }
  await transaction.insertInto('branches').values(branch).execute()
  if (!chosen) await changeStation(transaction, code, { branch: branch.id })
  return branch
}

/** Rows that follow the branch's last, and whatever else changes with them. */
export async function append(
  transaction: Store,
  { id }: Branch,
  rows: readonly RawEntry[],
  at: Instant,
  changes: Partial<Branch> = {},
): Promise<void> {
  const values = rows.map(({ number, hash, text }) => ({ branch: id, number, hash, text, receivedAt: at }))
  for (let from = 0; from < values.length; from += ROWS_A_STATEMENT)
    await transaction
      .insertInto('entries')
      .values(values.slice(from, from + ROWS_A_STATEMENT))
      .execute()
  const end = rows.at(-1)
  if (end) await changeBranch(transaction, id, { last: end.number, hash: end.hash, grewAt: at, ...changes })
}

export const vouchedBy = ({ header, ending }: Signed): Partial<Branch> => ({
  signedHeader: header,
  signedEnding: JSON.stringify(ending),
})
