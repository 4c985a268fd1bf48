import { bytesToHex, randomBytes } from '@noble/hashes/utils.js'
import * as z from 'zod/mini'
import { KEY_BYTES, keySchema } from '../../exchange/key-schema'
import type { Database } from './database'

const stored = z.object({ secretKey: keySchema })

export async function keepSigningKey(database: Database, secretKey: string): Promise<void> {
  await database.keys.put({ id: 'signing', secretKey })
}

async function secretOf(database: Database, id: 'signing' | 'restoring'): Promise<string> {
  const read = async (): Promise<string | undefined> =>
    stored.safeParse(await database.keys.get(id)).data?.secretKey
  return (
    (await read()) ??
    database.transaction('rw', database.keys, async () => {
      const secretKey = (await read()) ?? bytesToHex(randomBytes(KEY_BYTES))
      await database.keys.put({ id, secretKey })
      return secretKey
    })
  )
}

/** This device's signing key, made on first use. It stays outside the journal, so that nothing exported holds it. */
export const signingKey = (database: Database): Promise<string> => secretOf(database, 'signing')

/** What the key for a restore from the division's server is made from. It lasts until some restore is finished. */
export const restoringSeed = (database: Database): Promise<string> => secretOf(database, 'restoring')

export const forgetRestoringSeed = (database: Database): Promise<void> => database.keys.delete('restoring')
