import type { Recorded } from '../../kernel/registry'
import { liesWithin } from '../../station/kilometre'
import type { Instant } from '../../station/time'
import type { TrackFact } from './facts'
import type { Sent, TrackReport } from './state'

// New information reaches each train that was sent on the old (Reading 28).

/** More than a block section can hold, so the oldest are long through. */
const MOST_SENT = 20

const isSameTrain = (one: string, other: string): boolean => one.toLowerCase() === other.toLowerCase()

function isWorseFor({ speedKmph }: Sent, before: TrackReport, after: TrackReport): boolean {
  if (after.revised === before.revised) return false
  if (after.restrictedKmph === null) return true
  return after.restrictedKmph < (speedKmph ?? Infinity) || !liesWithin(after.km, before.km)
}

/** `after` has the entry applied to all else. */
export function sentAfter(
  before: TrackReport,
  after: TrackReport,
  { fact, number, happenedAt }: Recorded<TrackFact>,
): Sent[] {
  const { sent } = before
  switch (fact.type) {
    case 'trackCautionIssued': {
      const spots = fact.papers.flatMap((order) => order.spots)
      const speeds = spots.flatMap(({ km, overKmph }) => (km === before.km ? (overKmph ?? []) : []))
      const speedKmph = speeds.length > 0 ? Math.min(...speeds) : null
      const others = sent.filter(({ train }) => !isSameTrain(train, fact.train))
      const latest = { entry: number, train: fact.train, at: happenedAt, speedKmph, outdated: false }
      return [latest, ...others].slice(0, MOST_SENT)
    }
    case 'trackTrainThrough':
      return sent.filter(({ entry }) => !fact.orders.includes(entry))
    case 'trackCrewTold':
      return sent.map((one) =>
        one.outdated && fact.orders.includes(one.entry)
          ? { ...one, speedKmph: before.restrictedKmph, outdated: false }
          : one,
      )
    case 'trackPassed':
      return sent.filter(({ train }) => !isSameTrain(train, fact.train))
    default:
      return sent.map((one) => (isWorseFor(one, before, after) ? { ...one, outdated: true } : one))
  }
}

/** When a train got its caution order. One that is not listed went no earlier than the first that is. */
export function sentAt({ sent, lastOrder }: TrackReport, train: string): Instant {
  return (sent.find((one) => isSameTrain(one.train, train)) ?? sent.at(-1) ?? lastOrder)?.at ?? 0
}
