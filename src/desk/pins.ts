import { bytesToHex, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js'
import type { Database } from '../journal/dexie/database'
import { amendPin, type PinRecord } from '../journal/dexie/pins'
import { phrase, type Phrase } from '../messages/phrase'
import type { Instant } from '../station/time'

/** PBKDF2-SHA-256. Each record keeps its own count, so this can rise without locking anyone out. */
export const PIN_ITERATIONS = 600_000

const FREE_GUESSES = 3
const FIRST_WAIT_SECONDS = 5
const LONGEST_WAIT_SECONDS = 300

async function stretch(pin: string, salt: string, iterations: number): Promise<string> {
  const key = await crypto.subtle.importKey('raw', utf8ToBytes(pin), 'PBKDF2', false, ['deriveBits'])
  const algorithm = { name: 'PBKDF2', hash: 'SHA-256', salt: hexToBytes(salt), iterations }
  return bytesToHex(new Uint8Array(await crypto.subtle.deriveBits(algorithm, key, 256)))
}

export async function stretchNewPin(pin: string, iterations: number): Promise<Omit<PinRecord, 'staffId'>> {
  const salt = bytesToHex(crypto.getRandomValues(new Uint8Array(16)))
  return { salt, iterations, hash: await stretch(pin, salt, iterations), failures: 0, failedAt: 0 }
}

function secondsToWait({ failures, failedAt }: PinRecord, now: Instant): number {
  // A clock that was set back must not lock anyone out for as long as it was wrong.
  if (failures < FREE_GUESSES || now < failedAt) return 0
  const wait = Math.min(FIRST_WAIT_SECONDS * 2 ** (failures - FREE_GUESSES), LONGEST_WAIT_SECONDS)
  return Math.max(0, Math.ceil(wait - (now - failedAt) / 1000))
}

/** Returns why a PIN is not accepted, or null. The guess is counted first, so that reloading does not undo it. */
export async function checkPin(
  database: Database,
  staffId: string,
  pin: string,
  now: Instant,
): Promise<Phrase | null> {
  const record = await amendPin(database, staffId, (old) =>
    secondsToWait(old, now) > 0 ? old : { ...old, failures: old.failures + 1, failedAt: now },
  )
  if (!record) return phrase('pin.none')
  const seconds = secondsToWait(record, now)
  if (seconds > 0) return phrase('pin.wait', { seconds })
  if ((await stretch(pin, record.salt, record.iterations)) !== record.hash) return phrase('pin.wrong')
  await amendPin(database, staffId, (old) => ({ ...old, failures: 0 }))
  return null
}
