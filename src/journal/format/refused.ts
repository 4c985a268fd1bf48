import { inEnglish, phrase, type Phrase } from '../../messages/phrase'

/** Stops work on the journal or a file, for a reason that the user can act on. */
export class Refused extends Error {
  constructor(readonly reason: Phrase) {
    super(inEnglish(reason))
  }
}

/** A full disk comes as an AbortError, with the real cause inside. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return ''
  return error.name !== 'QuotaExceededError' && 'inner' in error && error.inner
    ? causeOf(error.inner)
    : error.name
}

export function whyStopped(error: unknown): Phrase {
  if (error instanceof Refused) return error.reason
  const cause = causeOf(error)
  return cause === 'QuotaExceededError' ? phrase('job.full') : phrase('job.failed', { cause })
}
