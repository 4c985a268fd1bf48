import { afterNext, ANY_SIZE, fullToFollow, makeBackup, type Room } from '../../src/desk/back-up'
import { stretchNewPin } from '../../src/desk/pins'
import { longFingerprintOf, publicKeyOf } from '../../src/exchange/keys'
import { readLogs } from '../../src/journal/dexie/backup/log'
import { noteSending } from '../../src/journal/dexie/backup/note'
import { restoreBackup } from '../../src/journal/dexie/backup/restore'
import type { Restorer } from '../../src/journal/dexie/backup/take-up'
import { signingKey } from '../../src/journal/dexie/keys'
import { verifyFiles } from '../../src/journal/format/check'
import { chooseFiles } from '../../src/journal/format/choose'
import type { Job } from '../../src/journal/format/job'
import { readKey } from '../../src/journal/format/signer'
import { inEnglish } from '../../src/messages/phrase'
import { FIRST_SM } from './station'
import type { StoredStation } from './stored'

export const NEW_PIN = '1357'

export const booksOf = async ({ desk, database }: StoredStation) => ({
  desk,
  practice: false,
  secretKey: await signingKey(database),
})

/** Makes a backup, and shares every part of it. */
export async function backupInParts(
  station: StoredStation,
  room: Partial<Room>,
  wanted: 'full' | 'as-due' = 'full',
) {
  const base = wanted === 'full' ? null : fullToFollow(await readLogs(station.database), true, station.now)
  const ready = await makeBackup(await booksOf(station), base, { ...ANY_SIZE, ...room })
  const sent = ready.files.reduce((before, { name }) => afterNext(before, { name, where: 'shared' }), ready)
  await noteSending(station.database, sent).catch(() => undefined)
  return ready.files
}

export async function backupOf(station: StoredStation, wanted: 'full' | 'as-due' = 'full') {
  const [file] = await backupInParts(station, {}, wanted)
  if (!file) throw new Error('No backup was made')
  return file
}

export const fileOf = (content: BlobPart, name = 'backup.jsonl') => new File([content], name)

/** What verifying says: nothing if the files are whole. */
export async function findingsIn(...files: File[]) {
  try {
    const verdict = await verifyFiles(files)
    return verdict.findings.map((finding) => inEnglish(finding))
  } catch (error) {
    return [(error as Error).message]
  }
}

export async function restoreOnto(
  tablet: StoredStation,
  files: File[],
  { series = 'B', sm = FIRST_SM, job = {}, ...more }: Partial<Restorer> & { job?: Job } = {},
) {
  const pin = { ...(await stretchNewPin(NEW_PIN, 10)), staffId: sm.id }
  await restoreBackup(
    tablet.database,
    await chooseFiles(files),
    { sm, series, pin, now: () => tablet.now, ...more },
    job,
  )
  tablet.session.set(sm.id)
  return tablet
}

/** As an inspector would copy it from the tablet. */
export const keyOf = async ({ database }: StoredStation) =>
  readKey(longFingerprintOf(publicKeyOf(await signingKey(database)))).value
