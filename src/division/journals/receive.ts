// The server is a witness. It adds to a history only what extends it, keeps anything else apart, and judges no entry.
import { textOfReceipt, type Answer } from '../../exchange/division'
import type { Instant } from '../../station/time'
import { Declined } from '../declined'
import type { Division } from '../division'
import type { Branch, Store, Tablet } from '../store/tables'
import { append, beginBranch, vouchedBy } from './append'
import type { Batch } from './batch'
import { History } from './history'
import { atStation, changeStation, plainName, type Held } from './stations'

const mayAddTo = ({ key, joining }: Tablet, branch: Branch, { chosen }: Held): boolean =>
  branch.keeper === key || (joining === 1 && branch === chosen)

/** The tablet's own branches first, and the station's before any other. */
function likeliestFor(tablet: Tablet, held: Held): Branch[] {
  const rank = (branch: Branch): number =>
    2 * Number(mayAddTo(tablet, branch, held)) + Number(branch === held.chosen)
  return held.branches.toSorted((one, other) => rank(other) - rank(one))
}

interface Meeting {
  branch: Branch
  /** The last entry that it has in common with the batch. */
  shared: number
  /** Whether the rest of the batch may go on its end. */
  isOpen: boolean
}

/** The branch that has most in common with a batch, if it follows any. */
async function meetingOf(
  store: Store,
  held: Held,
  tablet: Tablet,
  batch: Batch,
): Promise<Meeting | undefined> {
  const { first, previous } = batch.header
  const meetings: Meeting[] = []
  for (const branch of likeliestFor(tablet, held)) {
    const history = new History(store, held.branches, branch)
    if ((await history.hashAt(first - 1)) !== previous) continue
    const shared = await history.sharedWith(first - 1, batch.rows)
    meetings.push({ branch, shared, isOpen: shared === branch.last && mayAddTo(tablet, branch, held) })
  }
  const grows = ({ shared, isOpen }: Meeting): number => Number(isOpen && shared < batch.header.last)
  return meetings.sort((one, other) => other.shared - one.shared || grows(other) - grows(one))[0]
}

/** Ever further apart going back, so that a tablet soon finds where it and the server last agreed. */
async function gapFor(store: Store, held: Held, tablet: Tablet): Promise<Answer> {
  const [branch] = likeliestFor(tablet, held)
  if (!branch) return { kind: 'gap', expected: 1, landmarks: [] }
  const history = new History(store, held.branches, branch)
  const landmarks = []
  for (let back = 1; back <= branch.last; back *= 2) {
    const number = branch.last + 1 - back
    landmarks.push({ number, hash: (await history.hashAt(number)) ?? '' })
  }
  return { kind: 'gap', expected: branch.last + 1, landmarks }
}

/** Stores what is new in a batch, and gives the branch that now has all of it. Undefined for a gap. */
async function take(
  store: Store,
  held: Held,
  tablet: Tablet,
  batch: Batch,
  at: Instant,
): Promise<Branch | undefined> {
  const meeting = await meetingOf(store, held, tablet, batch)
  if (!meeting && batch.header.first > 1) return undefined
  const fresh = batch.rows.filter(({ number }) => number > (meeting?.shared ?? 0))
  const [first] = fresh
  if (!first) return meeting?.branch

  const keeper = tablet.key
  const branch = meeting?.isOpen
    ? meeting.branch
    : await beginBranch(store, held, { parent: meeting?.branch, first, keeper, at })
  // Work that goes on in a history which the office has set aside is put before the office again.
  const settled = Number(!held.chosen || branch === held.chosen)
  await append(store, branch, fresh, at, { keeper, settled, ...vouchedBy(batch.signed) })
  return { ...branch, keeper, settled }
}

/** Resolves after the commit. `waiting` is how many more entries the tablet says that it has. */
export function receive(
  { store, signer, now }: Division,
  { key, station: code }: Tablet,
  batch: Batch,
  waiting: number,
): Promise<Answer> {
  return atStation(store, code, async (transaction, held): Promise<Answer> => {
    const at = now()
    const heard = transaction.updateTable('tablets').where('key', '=', key)
    // Read again, because the office may have acted while the batch was on its way.
    const tablet = await heard.set({ heardAt: at }).returningAll().executeTakeFirstOrThrow()
    if (tablet.revokedAt !== null) throw new Declined('revoked', 'The office has revoked this tablet.')

    const branch = await take(transaction, held, tablet, batch, at)
    if (!branch) return gapFor(transaction, held, tablet)
    const twoTablets = [branch, ...held.branches].some(({ settled }) => !settled)
    const isChosen = !held.chosen || branch.id === held.chosen.id
    if (branch.keeper !== key) return { kind: tablet.joining && isChosen ? 'joining' : 'apart', twoTablets }
    if (tablet.joining) await heard.set({ joining: 0 }).execute()
    if (!isChosen) return { kind: 'apart', twoTablets }

    const { station, last, hash } = batch.header
    await changeStation(transaction, code, { name: plainName(station), heardAt: at, waiting })
    const head = { journal: branch.journal, last, hash, at }
    return { kind: 'copied', twoTablets, receipt: { ...head, signature: signer.sign(textOfReceipt(head)) } }
  })
}
