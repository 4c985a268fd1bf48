import * as z from 'zod/mini'
import type { RecordPayload, Spoken } from '../../exchange/payloads'
import { keyOfMessage, plainName, purposeIn } from '../../exchange/read-back'
import { phrase, phraseSchema, sentences, type Phrase } from '../../messages/phrase'
import { isSamePn } from '../../station/private-number'
import { dateAndTimeOf, MINUTE_MS, minutesBetween, timeOf } from '../../station/time'

/** Two clocks, and two people writing after the same call, are never to the minute. */
export const AGREED_WITHIN_MINUTES = 5

/** A line of the station's ledger, with the pilot that it was for. */
export type Ours = Spoken & { pilot: string }

const comparison = z.object({ agreed: z.int(), differences: z.array(phraseSchema) })
export type Comparison = z.infer<typeof comparison>
export const comparisonSchema: z.ZodMiniType<Comparison> = comparison

const apart = (one: Spoken, other: Spoken): number => Math.abs(minutesBetween(one.at, other.at))

/** Whether the device ought to have this line of ours. */
export function concerns({ role, subject, since, until }: RecordPayload, line: Ours): boolean {
  const withOperatingInCharge = line.occasion === 'consent' || line.occasion === 'post-permission'
  const inTime =
    line.at >= since - AGREED_WITHIN_MINUTES * MINUTE_MS &&
    line.at <= until + AGREED_WITHIN_MINUTES * MINUTE_MS
  if (role === 'operating-in-charge')
    return withOperatingInCharge && inTime && plainName(line.section) === plainName(subject)
  // A serial number is one trip's for good. An engine's number is another trip's an hour later.
  return (
    !withOperatingInCharge &&
    (inTime || !/^\d+$/.test(subject)) &&
    plainName(line.trip) === plainName(subject)
  )
}

/** Pairs lines about the same thing: those with the same PN first, and then the nearest in time. */
function pairsOf(theirs: Spoken[], ours: Ours[]): Map<Spoken, Ours> {
  const pairs = new Map<Spoken, Ours>()
  for (const samePnOnly of [true, false])
    for (const line of theirs.filter((one) => !pairs.has(one))) {
      const taken = new Set(pairs.values())
      const [match] = ours
        .filter(
          (one) =>
            !taken.has(one) &&
            keyOfMessage(one) === keyOfMessage(line) &&
            (!samePnOnly || isSamePn(one.pn, line.pn)),
        )
        .sort((one, other) => apart(one, line) - apart(other, line))
      if (match) pairs.set(line, match)
    }
  return pairs
}

/** The PN that the device wrote down may be one that the station gave to someone else. */
function meantFor(line: Spoken, ours: Ours[]): Phrase | null {
  const [other] = ours
    .filter(
      (one) => one.side === 'given' && isSamePn(one.pn, line.pn) && keyOfMessage(one) !== keyOfMessage(line),
    )
    .sort((one, another) => apart(one, line) - apart(another, line))
  return other && line.side === 'received'
    ? phrase('compare.meantFor', {
        pn: other.pn,
        pilot: other.pilot,
        what: purposeIn(other),
        time: timeOf(other.at),
      })
    : null
}

function differenceIn(line: Spoken, match: Ours | undefined, ours: Ours[]): Phrase | null {
  const about = { what: purposeIn(line), pnTheirs: line.pn, time: timeOf(line.at) }
  if (!match) return sentences(phrase('compare.onlyDevice', about), meantFor(line, ours))
  const late = apart(match, line) > AGREED_WITHIN_MINUTES
  const samePn = isSamePn(match.pn, line.pn)
  if (samePn && !late) return null
  return sentences(
    !samePn && phrase('compare.pn', { ...about, pnOurs: match.pn }),
    !samePn && meantFor(line, ours),
    late &&
      phrase('compare.time', {
        what: purposeIn(line),
        theirs: dateAndTimeOf(line.at),
        ours: dateAndTimeOf(match.at),
      }),
  )
}

export function compare(record: RecordPayload, ours: Ours[]): Comparison {
  const pairs = pairsOf(record.spoken, ours)
  const paired = new Set(pairs.values())
  const found = record.spoken.map((line) => differenceIn(line, pairs.get(line), ours))
  const unrecorded = ours
    .filter((line) => !paired.has(line) && concerns(record, line))
    .map((line) =>
      phrase('compare.onlyStation', { what: purposeIn(line), pnOurs: line.pn, time: timeOf(line.at) }),
    )
  return {
    agreed: found.filter((difference) => difference === null).length,
    differences: [...found.filter((difference) => difference !== null), ...unrecorded],
  }
}
