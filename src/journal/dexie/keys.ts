import { bytesToHex, randomBytes } from '@noble/hashes/utils.js'
import * as z from 'zod/mini'
import { KEY_BYTES, keySchema } from '../../exchange/key-schema'
import type { Database } from './database'

const stored = z.object({ id: z.literal('signing'), secretKey: keySchema })

export async function keepSigningKey(database: Database, secretKey: string): Promise<void> {
  await database.keys.put({ id: 'signing', secretKey })
}

/** This device's signing key, made on first use. It stays outside the journal, so that nothing exported holds it. */
export async function signingKey(database: Database): Promise<string> {
  const read = async (): Promise<string | undefined> =>
    stored.safeParse(await database.keys.get('signing')).data?.secretKey
  return (
    (await read()) ??
    database.transaction('rw', database.keys, async () => {
      const secretKey = (await read()) ?? bytesToHex(randomBytes(KEY_BYTES))
      await keepSigningKey(database, secretKey)
      return secretKey
    })
  )
}
