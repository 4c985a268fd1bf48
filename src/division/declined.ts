import type { RefusalName } from '../exchange/division'

/** What the server will not do, and why. Its message is fit to show, and holds no secret or PN. */
export class Declined extends Error {
  constructor(
    readonly refused: RefusalName,
    message: string,
  ) {
    super(message)
  }
}

/** Also for what Fastify itself refuses, whose messages may quote the request. Null for a failure of the server's own. */
export function declinedFor(error: unknown): Declined | null {
  if (error instanceof Declined) return error
  const status = error instanceof Error && 'statusCode' in error ? Number(error.statusCode) : 500
  if (status === 413) return new Declined('tooLarge', 'The request is larger than the server takes.')
  return status < 500
    ? new Declined('malformed', 'The request is not in the form that this server reads.')
    : null
}
