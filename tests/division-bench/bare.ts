// The least that any server would do with a batch: check its signatures and hashes, and store its rows as durably.
import Fastify from 'fastify'
import { readBatch } from '../../src/division/journals/batch'
import { digestOf, hasSigned } from '../../src/division/signatures'
import { openStore, type Place } from '../../src/division/store/open'
import { BATCH_LIMITS, textOfRequest } from '../../src/exchange/division'

const [place = '', serverKey = ''] = process.argv.slice(2)
const store = await openStore(JSON.parse(place) as Place)
const server = Fastify({ bodyLimit: BATCH_LIMITS.bytes })
server.removeAllContentTypeParsers()
server.addContentTypeParser('*', { parseAs: 'buffer' }, (_, body, done) => done(null, body))
server.post<{ Body: Buffer<ArrayBuffer> }>('/division/entries', async ({ headers, body }) => {
  const [key = '', , signature = ''] = headers.authorization?.slice('Tablet '.length).split('.') ?? []
  if (!hasSigned(key, textOfRequest(serverKey, 'entries', digestOf(body)), signature))
    throw new Error('Not signed')
  const { header, rows } = await readBatch(body, key)
  const receivedAt = Date.now()
  await store
    .insertInto('entries')
    .values(
      rows.map(({ number, hash, text }) => ({ branch: `${header.code}-01`, number, hash, text, receivedAt })),
    )
    .execute()
  return { kind: 'copied' }
})
console.log(await server.listen({ host: '127.0.0.1', port: 0 }))
