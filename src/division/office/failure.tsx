import type { FastifyReply, FastifyRequest } from 'fastify'
import { failureOf } from '../log'
import { show } from './page/show'
import { at } from './paths'
import { Problem, problemIn } from './problem'

const TITLES: Partial<Record<number, string>> = {
  403: 'Not allowed',
  404: 'Not found',
  410: 'This link no longer works',
  429: 'Wait a little',
  500: 'The server has failed',
}

export function answerFailure(error: unknown, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  const problem = problemIn(error)
  if (!problem) request.log.error({ failure: failureOf(error) }, 'failed')
  const { status, message, field } =
    problem ?? new Problem(500, 'Try again. If it fails again, the server’s log says where.')
  if (request.routeOptions.config.isData) return reply.code(status).send({ message })
  if (status === 401) {
    const next = request.method === 'GET' && request.url !== at('/') ? request.url : undefined
    const done = request.url === at('/sign-out') ? 'out' : request.method === 'POST' ? 'ended' : undefined
    return reply.redirect(at('/sign-in', { next, done }), 303)
  }
  return show(
    reply.code(status),
    TITLES[status] ?? 'That could not be done',
    <div className="card stack small">
      <p>{field ? `The request’s “${field}” could not be read. ${message}` : message}</p>
      <p>
        <a className="button" href={at('/')}>
          Go to the office
        </a>
      </p>
    </div>,
  )
}
