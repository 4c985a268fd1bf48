// A line of JSON for each request. An address can hold a token or a name, and an error's message a row of the books, so
// only the route's pattern and the error's kind and place are written.
import type { FastifyReply, FastifyRequest } from 'fastify'

export function failureOf(error: unknown): object {
  if (!(error instanceof Error)) return {}
  const at = error.stack?.split('\n').filter((line) => /^\s+at .*:\d+\)?$/.test(line))
  return {
    kind: error.name,
    code: 'code' in error ? error.code : undefined,
    at: at?.map((line) => line.trim()),
  }
}

export function logRequest(request: FastifyRequest, reply: FastifyReply, done: () => void): void {
  const { method, ip, routeOptions } = request
  request.log.info(
    {
      method,
      route: routeOptions.url ?? null,
      status: reply.statusCode,
      ms: Math.round(reply.elapsedTime),
      ip,
    },
    'request',
  )
  done()
}
