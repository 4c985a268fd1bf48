// What a tablet may ask. Its signature is checked, and its key looked up, before its body is read.
import type { FastifyInstance, FastifyRequest } from 'fastify'
import * as z from 'zod/mini'
import {
  BATCH_LIMITS,
  DIVISION_PATH,
  joiningSchema,
  textOfRequest,
  type Hello,
} from '../../exchange/division'
import { jsonIn, nestedBeyond } from '../../exchange/text-file'
import { countGuess } from '../attempts'
import { Declined } from '../declined'
import type { Division } from '../division'
import { readBatch } from '../journals/batch'
import { filesOf } from '../journals/export'
import { receive } from '../journals/receive'
import { findStation } from '../journals/stations'
import { SERVER_LIMITS } from '../limits'
import { sendFile } from '../send-file'
import { digestOf, hasSigned } from '../signatures'
import type { Tablet } from '../store/tables'
import { redeem } from './codes'
import { findTablet } from './enrol'

interface Caller {
  key: string
  digest: string
  tablet: Tablet | undefined
}

const callers = new WeakMap<FastifyRequest, Caller>()

/** So that the stations behind one address are counted apart. */
export const tabletCalling = (request: FastifyRequest): string | undefined =>
  callers.get(request)?.tablet?.key

const AUTHORIZATION = /^Tablet ([\da-f]{64})\.([\da-f]{64})\.([\da-f]{128})$/

async function identify({ store, signer }: Division, request: FastifyRequest): Promise<void> {
  const [, key, digest = '', signature = ''] = AUTHORIZATION.exec(request.headers.authorization ?? '') ?? []
  const route = request.url.slice(DIVISION_PATH.length + 1)
  if (key && hasSigned(key, textOfRequest(signer.key, route, digest), signature))
    callers.set(request, { key, digest, tablet: await findTablet(store, key) })
}

function callerOf(request: FastifyRequest): Caller {
  const caller = callers.get(request)
  if (!caller) throw new Declined('unknownTablet', 'The request is not signed for this server.')
  return caller
}

function tabletOf(request: FastifyRequest): Tablet {
  const { tablet } = callerOf(request)
  if (!tablet) throw new Declined('unknownTablet', 'This tablet has not joined.')
  if (tablet.revokedAt !== null) throw new Declined('revoked', 'The office has revoked this tablet.')
  return tablet
}

const first = (check: (request: FastifyRequest) => unknown) => (request: FastifyRequest) =>
  Promise.resolve(request).then((one) => void check(one))

function bodyOf(request: FastifyRequest): Buffer<ArrayBuffer> {
  const body = request.body instanceof Buffer ? (request.body as Buffer<ArrayBuffer>) : Buffer.alloc(0)
  if (digestOf(body) !== callerOf(request).digest)
    throw new Declined('malformed', 'The body is not the one that was signed.')
  return body
}

function parsed<Value>(schema: z.ZodMiniType<Value>, given: unknown): Value {
  const { data } = schema.safeParse(given)
  if (data === undefined)
    throw new Declined('malformed', 'The request is not in the form that this server reads.')
  return data
}

const count = z.pipe(z.string().check(z.regex(/^\d{1,9}$/)), z.transform(Number))
const uploading = z.object({ waiting: z._default(count, 0) })
const fileWanted = z.object({ index: count })

/** `onEntries` is told of each batch that is taken. */
export function tabletRoutes(app: FastifyInstance, division: Division, onEntries: () => void): void {
  app.removeAllContentTypeParsers()
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_, body, done) => done(null, body))
  app.addHook('onRequest', (request) => identify(division, request))

  app.get('/hello', (): Hello => ({ stationDesk: 'division', format: 1, key: division.signer.key }))

  app.post('/join', { preParsing: first(callerOf) }, async (request) => {
    const text = bodyOf(request).toString()
    if (nestedBeyond(text, SERVER_LIMITS.depth) !== null)
      throw new Declined('malformed', `The request is nested more than ${SERVER_LIMITS.depth} deep.`)
    const joining = parsed(joiningSchema, jsonIn(text))
    const wasRight = await countGuess(division, `code from ${request.ip}`)
    const joined = await redeem(division, callerOf(request).key, joining)
    await wasRight()
    return joined
  })

  app.post(
    '/entries',
    { preParsing: first(tabletOf), bodyLimit: BATCH_LIMITS.bytes },
    async (request, reply) => {
      const [tablet, { waiting }] = [tabletOf(request), parsed(uploading, request.query)]
      const answer = await receive(division, tablet, await readBatch(bodyOf(request), tablet.key), waiting)
      onEntries()
      return reply.code(answer.kind === 'gap' || answer.kind === 'apart' ? 409 : 200).send(answer)
    },
  )

  app.get('/files/:index', async (request, reply) => {
    const { key, station } = tabletOf(request)
    const held = await findStation(division.store, station)
    if (held?.chosen?.keeper !== key)
      throw new Declined('notYours', 'Another tablet keeps this station’s journal.')
    const file = filesOf(division, held.branches, held.chosen)[parsed(fileWanted, request.params).index]
    if (!file) throw new Declined('nothingHeld', 'There is no such file.')
    return sendFile(reply, file)
  })
}
