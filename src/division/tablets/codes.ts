// One-time codes, by which the office lets a tablet in. Only a code's digest is kept.
import { randomBytes } from 'node:crypto'
import {
  CODE_ALPHABET,
  CODE_LENGTH,
  codeIn,
  type Joined,
  type Joining,
  type Purpose,
} from '../../exchange/division'
import { MINUTE_MS } from '../../station/time'
import { audit } from '../audit'
import { Declined } from '../declined'
import type { Division } from '../division'
import { filesOf } from '../journals/export'
import { atStation, changeBranch, stationCodeOf } from '../journals/stations'
import { digestOf } from '../signatures'
import { enrol, findTablet } from './enrol'

export const CODE_LASTS_HOURS = 24

const nothingHeld = (station: string): Declined =>
  new Declined('nothingHeld', `The server holds no entry of ${station} to restore.`)

/** The alphabet's length divides 256, so every letter is as likely. */
export const codeFrom = (secret: Uint8Array): string =>
  Array.from(secret.subarray(0, CODE_LENGTH), (byte) => CODE_ALPHABET[byte % CODE_ALPHABET.length]).join('')

export const inFours = (code: string): string => code.replace(/.{4}(?!$)/g, '$&-')

/**
 * In groups of four. It takes the place of any that the station has not used, and adds the station if that is new. To
 * make the same code again changes nothing.
 */
export function makeCode(
  { store, now }: Division,
  station: string,
  purpose: Purpose,
  who: string,
  code: string = codeFrom(randomBytes(CODE_LENGTH)),
): Promise<string> {
  return atStation(store, station, async (transaction, { chosen }) => {
    if (purpose === 'restore' && !chosen?.signedHeader) throw nothingHeld(station)
    const same = transaction.selectFrom('codes').select('digest').where('digest', '=', digestOf(code))
    if (await same.executeTakeFirst()) return inFours(code)
    const at = now()
    const expiresAt = at + CODE_LASTS_HOURS * 60 * MINUTE_MS
    await transaction.deleteFrom('codes').where('station', '=', station).execute()
    await transaction
      .insertInto('codes')
      .values({ digest: digestOf(code), station, purpose, madeBy: who, expiresAt, usedBy: null })
      .execute()
    const detail = purpose === 'join' ? 'To join' : 'To restore'
    await audit(transaction, { at, who, did: 'code', station, detail })
    return inFours(code)
  })
}

const wrongCode = (): Declined =>
  new Declined('wrongCode', 'That code is wrong, has been used, or has run out. Ask the office for another.')

/**
 * A tablet that restores keeps the station's journal from this moment, so the old one can add nothing under it. A code
 * that is refused is not spent, and the tablet that has spent one may ask again.
 */
export async function redeem(division: Division, key: string, joining: Joining): Promise<Joined> {
  const { store, now } = division
  const digest = digestOf(codeIn(joining.code) ?? '')
  const found = await store
    .selectFrom('codes')
    .select('station')
    .where('digest', '=', digest)
    .executeTakeFirst()
  if (!found) throw wrongCode()
  const { station } = found

  return atStation(store, station, async (transaction, { branches, chosen }) => {
    const code = await transaction
      .selectFrom('codes')
      .selectAll()
      .where('digest', '=', digest)
      .executeTakeFirst()
    const tablet = await findTablet(transaction, key)
    if (!code || code.expiresAt < now()) throw wrongCode()
    if (code.usedBy !== null && (code.usedBy !== key || tablet?.revokedAt !== null)) throw wrongCode()
    if (code.purpose !== joining.purpose)
      throw new Declined('otherPurpose', `That code is to ${code.purpose}, and not to ${joining.purpose}.`)
    if (
      (tablet?.station ?? (joining.purpose === 'join' ? stationCodeOf(joining.station) : station)) !== station
    )
      throw new Declined('otherStation', `That code is for another station, ${station}.`)

    const restored = joining.purpose === 'restore' ? chosen : undefined
    if (code.usedBy === null) {
      await transaction.updateTable('codes').set({ usedBy: key }).where('digest', '=', digest).execute()
      const did = restored ? 'restored' : 'enrolled'
      await enrol(transaction, key, { at: now(), who: code.madeBy, did, station }, !restored)
      if (restored) await changeBranch(transaction, restored.id, { keeper: key })
    }
    const files = restored ? filesOf(division, branches, restored).map(({ name }) => name) : []
    return { station, entries: chosen?.last ?? 0, files }
  })
}
