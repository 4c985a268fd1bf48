import { REFUSALS } from '../../exchange/division'
import { declinedFor } from '../declined'

/** What the office will not do, in words for the person who asked. `field` is where on a form to say so. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly field?: string,
  ) {
    super(message)
  }
}

/** The same for what does not exist and for what is another inspector's. */
export const notFound = (): Problem =>
  new Problem(404, 'There is no such page, or it is about a station that is not one of yours.')

/** Null for a failure of the server's own. */
export function problemIn(error: unknown): Problem | null {
  if (error instanceof Problem) return error
  const declined = declinedFor(error)
  return declined && new Problem(REFUSALS[declined.refused], declined.message)
}
