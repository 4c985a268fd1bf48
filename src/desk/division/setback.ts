import { REFUSALS, refusalSchema, type RefusalName } from '../../exchange/division'
import { Refused } from '../../journal/format/refused'
import { phrase, type Phrase } from '../../messages/phrase'

/** Why the server did not do what was asked. One that is `passing` may mend by itself. */
export class Setback extends Refused {
  constructor(
    reason: Phrase,
    readonly passing: boolean = false,
    /** How long the server has asked to be left alone. */
    readonly waitMs: number = 0,
  ) {
    super(reason)
  }
}

export const unanswered = (waitMs = 0): Setback => new Setback(phrase('division.unanswered'), true, waitMs)

/** What came back, before anything is believed of it. */
export interface Reply {
  status: number
  retryAfter: string | null
  /** Undefined if the body is not JSON. */
  json: unknown
}

const LONGEST_WAIT_SECONDS = 3600
const LONGEST_MESSAGE = 300

function waitIn({ retryAfter }: Reply): number {
  return /^\d+$/.test(retryAfter ?? '') ? Math.min(Number(retryAfter), LONGEST_WAIT_SECONDS) * 1000 : 0
}

const isKnown = (name: string): name is RefusalName => Object.hasOwn(REFUSALS, name)

export function refusalIn({ json }: Reply): string | undefined {
  return refusalSchema.safeParse(json).data?.refused
}

/** For a reply that is not the answer wanted. It may be a proxy's, and not the server's own. */
export function setbackIn(reply: Reply): Setback {
  const { status, json } = reply
  const refusal = refusalSchema.safeParse(json).data
  if (status >= 500 || !refusal) return unanswered(waitIn(reply))
  const { refused } = refusal
  const message = refusal.message.slice(0, LONGEST_MESSAGE)
  if (!isKnown(refused)) return new Setback(phrase('division.refusedOther', { message }))
  const reason =
    refused === 'damaged'
      ? phrase('division.refused.damaged', { message })
      : phrase(`division.refused.${refused}`)
  return new Setback(reason, refused === 'tooOften', waitIn(reply))
}
