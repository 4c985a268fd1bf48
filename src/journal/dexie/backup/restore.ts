import { bytesToHex, randomBytes } from '@noble/hashes/utils.js'
import { KEY_BYTES } from '../../../exchange/key-schema'
import { publicKeyOf } from '../../../exchange/keys'
import { seriesAfter } from '../../../kernel/papers/serials'
import { previewMoment } from '../../../kernel/rule'
import { phrase, type Phrase } from '../../../messages/phrase'
import { entriesFor } from '../../../procedures'
import type { SetAside, TakeUpBackup } from '../../../procedures/custody/public'
import type { Person } from '../../../station/setup'
import type { Instant } from '../../../station/time'
import { checkBackups, requireFull, type Checked } from '../../format/check'
import { sealOf } from '../../format/entry'
import { stageOf, type Job } from '../../format/job'
import type { BackupFile } from '../../format/read'
import { Refused } from '../../format/refused'
import type { RawEntry } from '../../format/row'
import { notCoveredBy } from '../../format/signer'
import type { Verdict } from '../../format/verdict'
import { Bookkeeper, write } from '../bookkeeping'
import type { Database } from '../database'
import { emptyHead, keepHead, readHead, type Head } from '../head'
import { keepSigningKey } from '../keys'
import type { PinRecord } from '../pins'
import { forgetPinsReplaced, readPinsReplaced } from '../pins-replaced'
import { recordDamage } from '../repair'
import { discardStaged } from '../staged'
import { offsetOf, partingFrom, putInPlace } from './set-aside'

export interface Restorable extends Checked {
  /** Why these files cannot be restored here. */
  obstacle: Phrase | null
  /** This is the retired tablet that made them. */
  revived: boolean
  /** This tablet holds the earlier part of these books, and so has PINs of its own. */
  overBooks: boolean
}

function obstacleTo({ position }: Head, { verdict, summary }: Checked, continues: boolean): Phrase | null {
  const { entries, setup } = position
  if (!verdict.authentic) return phrase('restore.notWhole')
  if (summary.isDevice) return phrase('restore.device')
  const isWorking = position.custody.retiredAt === null
  if (continues && isWorking && entries === verdict.header.last) return phrase('restore.nothingNew')
  if (entries === 0 || continues) return null
  return entries > verdict.header.last
    ? phrase('restore.newerHere', { station: setup.name, entries, last: verdict.header.last })
    : phrase('restore.otherHere', { station: setup.name })
}

/** A journal that is already here must be wholly within the backup, or be set aside, so that no entry is lost. */
export async function checkForRestore(
  here: Head,
  files: BackupFile[],
  job: Job = {},
  take: (rows: RawEntry[]) => unknown = () => undefined,
): Promise<Restorable> {
  requireFull(files)
  const { entries } = here.position
  let continues = false
  const checked = await checkBackups(files, job, (rows) => {
    continues ||= rows.some(({ number, hash }) => number === entries && hash === here.hash)
    return take(rows.filter(({ number }) => number > entries))
  })
  // A retired tablet that takes its own backup back skips the series that its successor will have taken.
  const { series } = checked.summary
  const revived = here.position.custody.retiredAt !== null && entries === checked.verdict.header.last
  const summary = { ...checked.summary, series: revived ? seriesAfter(series) : series }
  return {
    ...checked,
    summary,
    revived,
    overBooks: entries > 0,
    obstacle: obstacleTo(here, checked, continues),
  }
}

/** What the keys that the restorer has given leave in the way. */
export function obstacleOfSigner({ keyInDoubt, signers }: Verdict, keys: readonly string[]): Phrase | null {
  if (keys.length === 0) return keyInDoubt ? phrase('restore.keyNeeded') : null
  return notCoveredBy(keys, signers).length > 0 ? phrase('backup.mismatch') : null
}

export interface Restorer extends Pick<TakeUpBackup, 'sm' | 'series'> {
  /** A new one. Null for an SM who has just given his or her PIN on this tablet. */
  pin: PinRecord | null
  /** Who was told, by an SM who has no PIN on a tablet that holds the books. */
  informed?: string
  /** The station's keys, if they are known. */
  keys?: readonly string[]
  /** The full backup just made of this tablet's own books, and the SM who gave a PIN to set them aside. */
  saved?: { name: string; hash: string; allowedBy: Person }
  now: () => Instant
}

/** Inside a transaction. Records the restore, which moves the head past all that was staged. */
async function takeUp(
  database: Database,
  { head, chain }: Bookkeeper,
  backupMadeAt: Instant,
  { sm, series, pin, informed = '', now }: Restorer,
  blank: boolean,
  setAside?: SetAside,
): Promise<void> {
  const secretKey = bytesToHex(randomBytes(KEY_BYTES))
  const command: TakeUpBackup = {
    type: 'takeUpBackup',
    sm,
    series,
    key: publicKeyOf(secretKey),
    backupMadeAt,
    overBooks: blank ? null : { informed },
    setAside,
    pinsReplaced: await readPinsReplaced(database),
  }
  const { entries, refusals } = entriesFor(
    head.position,
    command,
    previewMoment(head.position, now(), { witness: pin ? null : sm.id }),
  )
  if (refusals[0]) throw new Refused(refusals[0].reason)
  await write(database, head, entries, '')
  await recordDamage(
    database,
    await readHead(database),
    { damage: chain.faults, positionInDoubt: false },
    now(),
  )
  await Promise.all([blank ? database.pins.clear() : forgetPinsReplaced(database), database.backups.clear()])
  await Promise.all([pin && database.pins.put(pin), keepSigningKey(database, secretKey)])
}

/**
 * A file cannot be read inside a transaction, so its entries are staged past the head. Until the last transaction
 * moves the head, all that is staged can be taken back, and the tablet holds what it held before.
 */
export async function restoreBackup(
  database: Database,
  files: BackupFile[],
  restorer: Restorer,
  job: Job = {},
): Promise<void> {
  const id = crypto.randomUUID()
  const inTransaction = <Result>(work: (head: Head) => Promise<Result>): Promise<Result> =>
    database.transaction('rw', database.tables, async () => work(await readHead(database)))
  const commit = (work: (head: Head) => Promise<unknown>): Promise<unknown> =>
    inTransaction(async (head) => {
      if (head.staging !== id) throw new Refused(phrase('restore.interrupted'))
      return work(head)
    })

  const here = await inTransaction(async (head) => {
    const settled = await discardStaged(database, head)
    await keepHead(database, { ...settled, staging: id })
    return settled
  })
  const { saved } = restorer
  const keeper = new Bookkeeper(database, saved ? emptyHead(database) : here, ({ number }) => {
    throw new Refused(phrase('restore.newerEntry', { entry: number }))
  })
  // A blank tablet writes its books as the entries come, which keeps later starts quick (docs/performance.md).
  // Books in use are written at the end, or another tab could show a line that is not yet in the journal.
  const blank = here.position.entries === 0
  const filled = blank ? 1 : 0.3
  try {
    const parting = saved && (await partingFrom(database, here, files, { signal: job.signal }))
    if (saved && (!parting || saved.hash !== here.hash)) throw new Refused(phrase('setAside.changed'))
    const offset = parting ? offsetOf(parting) : 0
    const from = parting
      ? { ...here, hash: parting.hash, position: { ...here.position, entries: parting.shared } }
      : here

    const { obstacle, verdict } = await checkForRestore(from, files, stageOf(job, 0, filled), (rows) =>
      commit(() =>
        Promise.all([
          database.entries.bulkPut(
            rows.map((row) => ({ ...row, number: row.number + offset, commandId: '' })),
          ),
          blank && keeper.enter(rows),
        ]),
      ),
    )
    const refusal = obstacle ?? obstacleOfSigner(verdict, restorer.keys ?? [])
    if (refusal) throw new Refused(refusal)
    const { last, hash, madeAt } = verdict.header
    await commit(async () => {
      if (parting) await putInPlace(database, parting)
      await keeper.catchUp(stageOf(job, filled, 1))
      keeper.endAt(last, hash)
      const setAside = parting
        ? { ...parting.own, file: saved.name, seal: sealOf(saved), allowedBy: saved.allowedBy }
        : undefined
      await takeUp(database, keeper, madeAt, restorer, blank || setAside !== undefined, setAside)
    })
  } catch (error) {
    // If even this fails, the next start does it.
    await commit((head) => discardStaged(database, head)).catch(() => undefined)
    throw error
  }
}
