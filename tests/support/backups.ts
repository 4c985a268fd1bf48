import { backUp, type Outlet } from '../../src/desk/back-up'
import { stretchNewPin } from '../../src/desk/pins'
import { longFingerprintOf, publicKeyOf } from '../../src/exchange/keys'
import { restoreBackup } from '../../src/journal/dexie/backup/restore'
import type { Restorer } from '../../src/journal/dexie/backup/take-up'
import { signingKey } from '../../src/journal/dexie/keys'
import { fileNameOf } from '../../src/journal/format/backup'
import { chooseFiles, verifyFiles } from '../../src/journal/format/check'
import type { Job } from '../../src/journal/format/job'
import { readKey } from '../../src/journal/format/signer'
import { say } from '../../src/messages/phrase'
import { FIRST_SM } from './station'
import type { StoredStation } from './stored'

export const NEW_PIN = '1357'

export async function backupOf(station: StoredStation, wanted: 'full' | 'as-due' = 'full') {
  let file: File | undefined
  const outlet: Outlet = {
    destination: 'sent',
    holds: () => Promise.resolve(true),
    async keep(header, fill) {
      const parts: BlobPart[] = []
      await fill((bytes) => parts.push(bytes))
      file = new File(parts, fileNameOf(header))
      return file.name
    },
  }
  await backUp(
    { desk: station.desk, practice: false, secretKey: await signingKey(station.database) },
    outlet,
    wanted,
  )
  if (!file) throw new Error('No backup was made')
  return file
}

export const fileOf = (content: BlobPart, name = 'backup.jsonl') => new File([content], name)

/** What verifying says: nothing if the files are whole. */
export async function findingsIn(...files: File[]) {
  try {
    const verdict = await verifyFiles(files)
    return verdict.findings.map((finding) => say(finding))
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
