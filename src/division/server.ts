import helmet from '@fastify/helmet'
import rateLimit from '@fastify/rate-limit'
import Fastify, { LogController, type FastifyInstance, type FastifyReply, type FastifyRequest } from 'fastify'
import type { RequestListener } from 'node:http'
import { DIVISION_PATH, REFUSALS } from '../exchange/division'
import { MINUTE_MS } from '../station/time'
import { Declined, declinedFor } from './declined'
import type { Division } from './division'
import { SERVER_LIMITS } from './limits'
import { failureOf, logRequest } from './log'
import type { Cost } from './office/accounts/passwords'
import { OFFICE_PATH, officeRoutes } from './office/routes'
import { tabletCalling, tabletRoutes } from './tablets/routes'
import { Reader } from './views/reader'

export interface Serving {
  /** Answers for the tablet's app, at every address that is not the server's own. */
  app: RequestListener
  log: { write(line: string): void }
  tls?: { cert: Buffer; key: Buffer }
  /** For tests, which cannot wait for the real one. */
  passwordCost?: Cost
}

function answerFailure(error: unknown, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  const declined = declinedFor(error)
  if (declined)
    return reply
      .code(REFUSALS[declined.refused])
      .send({ refused: declined.refused, message: declined.message })
  request.log.error({ failure: failureOf(error) }, 'failed')
  return reply
    .code(500)
    .send({ refused: 'failed', message: 'The server has failed. Nothing was lost: try again.' })
}

/** Not yet listening. Closing it lets requests finish, and leaves the database open. */
export async function serverFor(
  division: Division,
  { app, log, tls, passwordCost }: Serving,
): Promise<FastifyInstance> {
  const server = Fastify({
    ...(tls && { https: tls }),
    logger: {
      stream: log,
      serializers: { err: (error) => ({ type: '', message: '', stack: '', ...failureOf(error) }) },
    },
    logController: new LogController({ disableRequestLogging: true }),
    bodyLimit: SERVER_LIMITS.bodyBytes,
    requestTimeout: SERVER_LIMITS.requestSeconds * 1000,
    // Only a proxy on this machine is believed about who is calling.
    trustProxy: 'loopback',
  })
  const reader = new Reader(division.store, (error, station) =>
    server.log.error({ failure: failureOf(error), station }, 'reading failed'),
  )
  server.addHook('onListen', () => reader.start())
  server.addHook('onClose', () => reader.stop())
  server.addHook('onResponse', logRequest)
  server.setErrorHandler(answerFailure)

  await server.register(helmet, {
    contentSecurityPolicy: {
      useDefaults: false,
      directives: { defaultSrc: ["'none'"], frameAncestors: ["'none'"] },
    },
    // Without it a browser names no origin when it posts a form.
    referrerPolicy: { policy: 'same-origin' },
    // The railway's other hosts are not ours to speak for.
    strictTransportSecurity: { includeSubDomains: false },
  })
  await server.register(rateLimit, { global: false })
  const limited = server.createRateLimit({
    max: SERVER_LIMITS.requestsAMinute,
    timeWindow: MINUTE_MS,
    keyGenerator: (request) => tabletCalling(request) ?? request.ip,
  })
  // After a tablet has been recognised, and before any body is read.
  server.addHook('preParsing', async (request, reply) => {
    reply.header('Cache-Control', 'no-store')
    const limit = await limited(request)
    if (limit.isAllowed || !limit.isExceeded) return
    reply.header('Retry-After', limit.ttlInSeconds)
    throw new Declined(
      'tooOften',
      `More than ${SERVER_LIMITS.requestsAMinute} requests in a minute. Wait, and try again.`,
    )
  })

  server.get('/health', async (_, reply) => {
    const answers = await division.store
      .selectFrom('settings')
      .select('name')
      .limit(1)
      .execute()
      .catch(() => null)
    return reply.code(answers ? 200 : 503).send({ ok: answers !== null })
  })
  await server.register((own) => Promise.resolve(tabletRoutes(own, division, reader.giveWay)), {
    prefix: `/${DIVISION_PATH}`,
  })
  await server.register((own) => officeRoutes(own, division, passwordCost), { prefix: OFFICE_PATH })
  server.get('/*', (request, reply) => app(request.raw, reply.hijack().raw))
  return server
}
