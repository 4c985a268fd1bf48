import { bytesToHex, randomBytes } from '@noble/hashes/utils.js'
import { KEY_BYTES } from '../../../exchange/key-schema'
import { publicKeyOf } from '../../../exchange/keys'
import { previewMoment } from '../../../kernel/rule'
import { entriesFor } from '../../../procedures'
import type { SetAside, TakeUpBackup } from '../../../procedures/custody/public'
import type { Person } from '../../../station/setup'
import type { Instant } from '../../../station/time'
import type { Fault } from '../../format/chain'
import { Refused } from '../../format/refused'
import { write } from '../bookkeeping'
import type { Database } from '../database'
import { readHead, type Head } from '../head'
import { forgetRestoringSeed, keepSigningKey } from '../keys'
import type { PinRecord } from '../pins'
import { forgetPinsReplaced, readPinsReplaced } from '../pins-replaced'
import { recordDamage } from '../repair'
import { keepMembership, type Membership } from './membership'

/** From a restore code: the key that the division's server now knows as the station's, and that server. */
export interface Enrolment {
  secretKey: string
  membership: Membership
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
  enrolment?: Enrolment
  now: () => Instant
}

/** Where the backup's entries lead, and the damage met among them. */
export interface Replay {
  head: Head
  faults: Fault[]
}

/** Inside a transaction. Records the restore, which moves the head past all that was staged. */
export async function takeUp(
  database: Database,
  { head, faults }: Replay,
  backupMadeAt: Instant,
  { sm, series, pin, informed = '', enrolment, now }: Restorer,
  blank: boolean,
  setAside?: SetAside,
): Promise<void> {
  const secretKey = enrolment?.secretKey ?? bytesToHex(randomBytes(KEY_BYTES))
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
  await recordDamage(database, await readHead(database), { damage: faults, positionInDoubt: false }, now())
  await Promise.all([blank ? database.pins.clear() : forgetPinsReplaced(database), database.backups.clear()])
  await Promise.all([pin && database.pins.put(pin), keepSigningKey(database, secretKey)])
  await Promise.all([
    enrolment && keepMembership(database, enrolment.membership),
    forgetRestoringSeed(database),
  ])
}
