import { phrase } from '../../../messages/phrase'
import { sealOf } from '../../format/entry'
import { stageOf, type Job } from '../../format/job'
import type { BackupFile } from '../../format/read'
import { Refused } from '../../format/refused'
import { NO_PREVIOUS, storedRow } from '../../format/row'
import type { Verdict } from '../../format/verdict'
import type { Database } from '../database'
import { emptyHead, readHead, type Head } from '../head'
import { keeperOf, replayerHere, replayTo, type End } from './replayer'
import { replayerBeside } from './replayer-beside'
import { checkForRestore, obstacleOfSigner, type Restorable } from './restorable'
import { offsetOf, partingFrom, putInPlace } from './set-aside'
import { Stage } from './stage'
import { takeUp, type Replay, type Restorer } from './take-up'

const endOf = (files: BackupFile[]): End => files.at(-1)?.header ?? { last: 0, hash: NO_PREVIOUS }

/** A whole backup that lies past the head of a blank tablet. Only the restore's own entry is wanting. */
export interface Staged extends Replay {
  id: string
  verdict: Verdict
}

export interface Prepared extends Restorable {
  staged?: Staged
  /** What kept a backup that can be restored from being staged. */
  failure?: unknown
}

/** Checks, stores and replays in one reading of the files. The check goes on to its verdict whatever stops the rest. */
async function stageOnBlank(
  database: Database,
  stage: Stage,
  here: Head,
  files: BackupFile[],
  job: Job,
): Promise<Prepared> {
  const end = endOf(files)
  const replayer =
    (await replayerBeside(database, stage, here, end)) ?? replayerHere(database, stage, here, end)
  const failures: unknown[] = []
  const attempt = async <Result>(work: () => Promise<Result>): Promise<Result | undefined> =>
    failures.length > 0 ? undefined : work().catch((error: unknown) => void failures.push(error))
  try {
    const found = await checkForRestore(here, files, job, (rows) =>
      attempt(async () => {
        await stage.put(() => database.entries.bulkPut(rows.map(storedRow)))
        await replayer.enter(rows)
      }),
    )
    const replay = await attempt(() => replayer.finish())
    if (found.obstacle || !replay) return { ...found, failure: failures[0] }
    return { ...found, staged: { ...replay, id: stage.id, verdict: found.verdict } }
  } finally {
    replayer.stop?.()
  }
}

/** Checks files for a restore. A blank tablet stages them meanwhile, so that they need not be read again. */
export async function prepareRestore(
  database: Database,
  files: BackupFile[],
  job: Job = {},
): Promise<Prepared> {
  const here = await readHead(database)
  if (here.position.entries > 0) return checkForRestore(here, files, job)
  const stage = new Stage(database)
  let prepared: Prepared | undefined
  try {
    // With no room even to begin, there is still a verdict to give.
    const opened = await stage.open().catch(() => null)
    prepared = await (opened?.position.entries === 0
      ? stageOnBlank(database, stage, opened, files, job)
      : checkForRestore(opened ?? here, files, job))
    return prepared
  } finally {
    if (!prepared?.staged) await stage.discard()
  }
}

/** For a restore that was prepared and is no longer wanted. It does nothing to one that has been finished. */
export const abandonRestore = (database: Database, { id }: Staged): Promise<void> =>
  new Stage(database, id).discard()

function insistOn(
  { obstacle, verdict }: Pick<Restorable, 'obstacle' | 'verdict'>,
  { keys = [] }: Restorer,
): void {
  const refusal = obstacle ?? obstacleOfSigner(verdict, keys)
  if (refusal) throw new Refused(refusal)
}

/** Books in use are written in the last transaction, or another tab could show a line that is not yet in the journal. */
async function restoreOverBooks(
  database: Database,
  stage: Stage,
  here: Head,
  files: BackupFile[],
  restorer: Restorer,
  job: Job,
): Promise<void> {
  const { saved } = restorer
  const parting = saved && (await partingFrom(database, here, files, { signal: job.signal }))
  if (saved && (!parting || saved.hash !== here.hash)) throw new Refused(phrase('setAside.changed'))
  const offset = parting ? offsetOf(parting) : 0
  const from = parting
    ? { ...here, hash: parting.hash, position: { ...here.position, entries: parting.shared } }
    : here

  const found = await checkForRestore(from, files, stageOf(job, 0, 0.3), (rows) =>
    stage.put(() =>
      database.entries.bulkPut(rows.map((row) => storedRow({ ...row, number: row.number + offset }))),
    ),
  )
  await stage.stored()
  insistOn(found, restorer)
  const keeper = keeperOf(database, parting ? emptyHead(database) : here, endOf(files))
  await stage.commit(async () => {
    if (parting) await putInPlace(database, parting)
    await keeper.catchUp(stageOf(job, 0.3, 1))
    const setAside = parting
      ? { ...parting.own, file: saved.name, seal: sealOf(saved), allowedBy: saved.allowedBy }
      : undefined
    const { verdict } = found
    await takeUp(
      database,
      replayTo(keeper, verdict.header),
      verdict.header.madeAt,
      restorer,
      Boolean(parting),
      setAside,
    )
  })
}

/** All or nothing. What `prepareRestore` has staged is used if it is still there. */
export async function restoreBackup(
  database: Database,
  files: BackupFile[],
  restorer: Restorer,
  job: Job = {},
  prepared?: Staged,
): Promise<void> {
  const stage = new Stage(database, prepared?.id)
  let staged = (await stage.isHeld()) ? prepared : undefined
  try {
    if (!staged) {
      const here = await stage.open()
      if (here.position.entries > 0 || restorer.saved)
        return await restoreOverBooks(database, stage, here, files, restorer, job)
      const found = await stageOnBlank(database, stage, here, files, job)
      insistOn(found, restorer)
      if (!found.staged) throw found.failure
      staged = found.staged
    }
    const { verdict, ...replay } = staged
    insistOn({ obstacle: null, verdict }, restorer)
    await stage.commit(() => takeUp(database, replay, verdict.header.madeAt, restorer, true))
  } catch (error) {
    await stage.discard()
    throw error
  }
}
