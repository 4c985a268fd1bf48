import { checkRunningLine } from '../../kernel/matters'
import { addresseeOf, followed } from '../../kernel/papers/addressee'
import { nextCautionNumber } from '../../kernel/papers/serials'
import { needed, refuse, unlessDone, type Refusal } from '../../kernel/refusal'
import type { Case, Consulting, Rule } from '../../kernel/rule'
import { inEnglish, phrase } from '../../messages/phrase'
import { packFor } from '../../rulebook/packs'
import { journeyOver, runningLineName, type RunningLine } from '../../station/block-section'
import { barOn, isFootplateDue } from './bars'
import { TRACK_PACKS } from './pack'
import type { TrackOrder } from './papers/order'
import { reportsOn, sentOnOldOrders } from './report'
import { passageOver, spotsFor, type Trip } from './spots'
import type { Sent } from './state'
import { stripOf } from './strip'

/** A caution order is for a line, and covers every report on it. */
export interface IssueTrackCaution extends Trip {
  type: 'issueTrackCaution'
  on: RunningLine
  train: string
  engine: string
  engineerOnBoard: boolean
  /** That the SM has seen which trains may be standing on the line. */
  knowsOfStanding: boolean
}

type Issuing = Consulting<IssueTrackCaution>

function runProvidedFor({ position, command: { on, run } }: Issuing): Refusal | null {
  if (run === 'train') return null
  const pack = packFor(position.setup, TRACK_PACKS)
  const reports = reportsOn(position, on)
  if (!pack[run]) return refuse(phrase('refusal.runNotInPack'), [pack.cites.inspection])
  const due =
    run === 'footplate' ? reports.some(isFootplateDue) : reports.some(({ phase }) => phase !== 'restricted')
  return due ? null : refuse(phrase(`refusal.notDue.${run}`), [pack.cites.inspection, 'Reading.20'])
}

function nothingBarsIt({ position, command: { on, run } }: Issuing): Refusal | null {
  return reportsOn(position, on).flatMap((report) => barOn(position.setup, report, run) ?? [])[0] ?? null
}

/** Null when the line has no report, and there is nothing to say. */
export function trackOrderFor({ position, moment, command, everyone }: Issuing): TrackOrder | null {
  const { setup } = position
  const { on, run, heading } = command
  const reports = reportsOn(position, on)
  const leading =
    reports.find((report) =>
      run === 'footplate' ? isFootplateDue(report) : report.phase !== 'restricted',
    ) ?? reports[0]
  if (!leading) return null
  const journey = journeyOver(setup, on, heading)
  const spots = spotsFor(setup, reports, command)
  const standing = everyone.onLine(position, on).standing.map((one) => inEnglish(one))
  return {
    kind: 'track-caution-order',
    ...addresseeOf(position, command, moment.now),
    follows: followed(passageOver(setup, leading, command).clause, packFor(setup, TRACK_PACKS)),
    number: nextCautionNumber(position, moment.now),
    on,
    line: runningLineName(setup, on),
    from: journey.from,
    to: journey.to,
    run,
    spots,
    strip: stripOf(spots, journey),
    ...(standing.length > 0 && { standing }),
  }
}

export const issueTrackCaution: Rule<Issuing> = {
  checks: {
    lineKnown: ({ position, command }) => checkRunningLine(position, command.on),
    nothingBarsIt,
    runProvidedFor,
    nothingElseOnTheLine: ({ position, command, everyone }) =>
      everyone.onLine(position, command.on).bars[0] ?? null,
    knowsOfStanding: ({ position, command, everyone }) =>
      needed(
        everyone.onLine(position, command.on).standing.length > 0 && !command.knowsOfStanding,
        'knowsOfStanding',
        'Reading.28',
      ),
    engineerOnBoard: ({ position, command }) =>
      needed(
        command.run !== 'train' && !command.engineerOnBoard,
        'engineerOnBoard',
        packFor(position.setup, TRACK_PACKS).cites.inspection,
      ),
    trainNamed: ({ command }) => needed(command.train === '', 'train'),
  },
  facts: (subject) => {
    const { on, train, run } = subject.command
    const order = trackOrderFor(subject)
    const ridden = run === 'footplate' ? reportsOn(subject.position, on).filter(isFootplateDue) : []
    return order
      ? [{ type: 'trackCautionIssued', on, train, footplated: ridden.map(({ id }) => id), papers: [order] }]
      : []
  },
}

interface AccountForTrains {
  type: 'accountForTrains'
  on: RunningLine
  orders: number[]
  as: 'told' | 'through'
}

const flaggedIn = ({ position, command }: Case<AccountForTrains>): Sent[] =>
  sentOnOldOrders(position, command.on).filter(({ entry }) => command.orders.includes(entry))

/** For trains whose caution orders no longer say enough. */
export const accountForTrains: Rule<Case<AccountForTrains>> = {
  checks: {
    flagged: (subject) => unlessDone(flaggedIn(subject).length > 0, 'Reading.28'),
  },
  facts: (subject) => [
    {
      type: subject.command.as === 'told' ? 'trackCrewTold' : 'trackTrainThrough',
      on: subject.command.on,
      orders: flaggedIn(subject).map(({ entry }) => entry),
      trains: flaggedIn(subject).map(({ train }) => train),
    },
  ],
}
