import type { FastifyReply } from 'fastify'
import { pipeline, Readable } from 'node:stream'
import { createGzip } from 'node:zlib'
import type { Exported } from './journals/export'

/** As a stream, since ten years are half a gigabyte. A failure on the way cuts it short, which its signature shows. */
export function sendFile(reply: FastifyReply, { name, read }: Exported): FastifyReply {
  const text = Readable.from(read(), { objectMode: false })
  reply.type('application/jsonl')
  reply.header('Content-Disposition', `attachment; filename*=UTF-8''${encodeURIComponent(name)}`)
  if (!/\bgzip\b/.test(reply.request.headers['accept-encoding'] ?? '')) return reply.send(text)
  return reply
    .header('Content-Encoding', 'gzip')
    .send(pipeline(text, createGzip({ level: 1 }), () => undefined))
}
