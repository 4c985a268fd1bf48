import * as z from 'zod/mini'
import type { RecordPayload, Spoken } from '../../exchange/payloads'
import { keyOfMessage, plainName, purposeIn } from '../../exchange/pn-message'
import { phrase, phraseSchema, sentences, type Phrase } from '../../messages/phrase'
import { isSamePn } from '../../station/private-number'
import { dateAndTimeOf, dayOf, MINUTE_MS, minutesBetween, timeOf } from '../../station/time'

/** Two clocks, and two people writing after the same call, are never to the minute. */
export const AGREED_WITHIN_MINUTES = 5

/** A line of the station's ledger, with the pilot that it was for. */
export type Ours = Spoken & { pilot: string }

const comparison = z.object({ agreed: z.int(), differences: z.array(phraseSchema) })
export type Comparison = z.infer<typeof comparison>
export const comparisonSchema: z.ZodMiniType<Comparison> = comparison

const apart = (one: Spoken, other: Spoken): number => Math.abs(minutesBetween(one.at, other.at))

const isNear = (one: Spoken, other: Spoken): boolean => apart(one, other) <= AGREED_WITHIN_MINUTES

/** A trip with no serial number goes by its engine's. */
const isEngine = (trip: string): boolean => /^\d+$/.test(trip)

/** Whether the device ought to have this line of ours. */
export function concerns({ role, subject, since, until, home }: RecordPayload, line: Ours): boolean {
  const withOperatingInCharge = line.occasion === 'consent' || line.occasion === 'post-permission'
  // The record is of a whole day, however early its own last PN.
  if (role === 'operating-in-charge')
    return (
      withOperatingInCharge &&
      dayOf(line.at) === dayOf(since) &&
      plainName(line.section) === plainName(subject)
    )

  // A serial number is one trip's for good. An engine's number is another trip's once this one is home.
  const margin = AGREED_WITHIN_MINUTES * MINUTE_MS
  const inTime = line.at >= since - margin && (!home || line.at <= until + margin)
  return (
    !withOperatingInCharge && (inTime || !isEngine(subject)) && plainName(line.trip) === plainName(subject)
  )
}

type Pairs = Map<Spoken, Ours>

const isSameMatter = (line: Spoken, one: Ours): boolean => keyOfMessage(line) === keyOfMessage(one)

const differsOnlyInEngine = (line: Spoken, one: Ours): boolean =>
  isEngine(line.trip) && isEngine(one.trip) && isSameMatter({ ...line, trip: one.trip }, one)

/** Pairs lines about the same thing, the surest first and then the nearest in time. */
function pairsOf(record: RecordPayload, ours: Ours[]): Pairs {
  const pairs: Pairs = new Map()
  const taken = new Set<Ours>()
  const isKnownAs = (line: Spoken, { trip }: Ours): boolean =>
    [...pairs].some(([theirs, one]) => theirs.trip === line.trip && one.trip === trip)

  const tests: ((line: Spoken, one: Ours) => boolean)[] = [
    (line, one) => isSameMatter(line, one) && isSamePn(line.pn, one.pn),
    (line, one) => isSameMatter(line, one) && isNear(line, one),
    // One end has another engine for the pilot, by a slip or by correcting one.
    (line, one) => isNear(line, one) && isSamePn(line.pn, one.pn) && differsOnlyInEngine(line, one),
    (line, one) =>
      differsOnlyInEngine(line, one) &&
      (isNear(line, one) || isSamePn(line.pn, one.pn)) &&
      isKnownAs(line, one),
    (line, one) => isSameMatter(line, one) && (concerns(record, one) || record.role === 'pilot-in-charge'),
  ]
  for (const fits of tests)
    for (const line of record.spoken.filter((one) => !pairs.has(one))) {
      const [match] = ours
        .filter((one) => !taken.has(one) && fits(line, one))
        .sort((one, other) => apart(one, line) - apart(other, line))
      if (!match) continue
      pairs.set(line, match)
      taken.add(match)
    }
  return pairs
}

/** The first pair for each engine that the two ends know by different numbers. */
function otherEngines(pairs: Pairs): [Spoken, Ours][] {
  const unlike = [...pairs].filter(([line, match]) => !isSameMatter(line, match))
  return unlike.filter(
    ([line, match], index) =>
      unlike.findIndex(([one, other]) => one.trip === line.trip && other.trip === match.trip) === index,
  )
}

/** A trip that goes by its engine, under the number that the station has for that engine. */
export function asKnownHere(record: RecordPayload, ours: Ours[]): RecordPayload {
  if (record.role === 'operating-in-charge') return record
  const [, match] = otherEngines(pairsOf(record, ours)).find(([line]) => line.trip === record.subject) ?? []
  return match ? { ...record, subject: match.trip } : record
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
  const late = !isNear(match, line)
  const samePn = isSamePn(match.pn, line.pn)
  if (samePn && !late) return null
  return sentences(
    !samePn && phrase('compare.pn', { ...about, pnOurs: match.pn }),
    !samePn && meantFor({ ...line, trip: match.trip }, ours),
    late &&
      phrase('compare.time', {
        what: purposeIn(line),
        theirs: dateAndTimeOf(line.at),
        ours: dateAndTimeOf(match.at),
      }),
  )
}

export function compare(record: RecordPayload, ours: Ours[]): Comparison {
  const pairs = pairsOf(record, ours)
  const paired = new Set(pairs.values())
  const found = record.spoken.map((line) => differenceIn(line, pairs.get(line), ours))
  const engines = otherEngines(pairs).map(([line, match]) =>
    phrase('compare.engine', { pn: line.pn, time: timeOf(line.at), theirs: line.trip, ours: match.trip }),
  )
  const known = asKnownHere(record, ours)
  const unrecorded = ours
    .filter((line) => !paired.has(line) && concerns(known, line))
    .map((line) =>
      phrase('compare.onlyStation', { what: purposeIn(line), pnOurs: line.pn, time: timeOf(line.at) }),
    )
  return {
    agreed: found.filter((difference) => difference === null).length,
    differences: [...engines, ...found.filter((difference) => difference !== null), ...unrecorded],
  }
}
