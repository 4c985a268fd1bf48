import { checkRunningLine } from '../../kernel/matters'
import { addresseeOf } from '../../kernel/papers/addressee'
import type { TrackOrder } from '../../kernel/papers/main-line-papers'
import { nextCautionNumber } from '../../kernel/papers/serials'
import { needed, refuse, type Case, type Refusal, type Rule } from '../../kernel/rule'
import { phrase, say } from '../../messages/phrase'
import { packFor, sourceOf } from '../../rulebook/packs'
import { journeyOver, runningLineName, type RunningLine } from '../../station/block-section'
import { pushingOn } from '../push-back/push-back'
import { standingOn, standingText } from '../push-back/standing'
import { barOn, isFootplateDue } from './bars'
import { reportsOn, sentOnOldOrders, type Sent } from './report'
import { passageOver, spotsFor, type Trip } from './spots'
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

type Issuing = Case<IssueTrackCaution>

function runProvidedFor({ position, command: { on, run } }: Issuing): Refusal | null {
  if (run === 'train') return null
  const pack = packFor(position.setup, 'track')
  const reports = reportsOn(position, on)
  if (!pack[run]) return refuse(phrase('refusal.runNotInPack'), [pack.cites.inspection])
  const due =
    run === 'footplate' ? reports.some(isFootplateDue) : reports.some(({ phase }) => phase !== 'restricted')
  return due ? null : refuse(phrase(`refusal.notDue.${run}`), [pack.cites.inspection, 'Reading.20'])
}

function nothingBarsIt({ position, command: { on, run } }: Issuing): Refusal | null {
  return reportsOn(position, on).flatMap((report) => barOn(position.setup, report, run) ?? [])[0] ?? null
}

function nothingPushingBack({ position, command }: Issuing): Refusal | null {
  const [pushing] = pushingOn(position, command.on)
  return pushing
    ? refuse(phrase('refusal.lineClosedFor', { train: pushing.request.train }), ['Precaution.11'])
    : null
}

/** Null when the line has no report, and there is nothing to say. */
export function trackOrderFor({ position, moment, command }: Issuing): TrackOrder | null {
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
  const standing = standingOn(position, on).map((one) => say(standingText(one)))
  return {
    kind: 'track-caution-order',
    ...addresseeOf(position, command, moment.now),
    follows: {
      clause: passageOver(setup, leading, command).clause,
      source: sourceOf(packFor(setup, 'track')),
    },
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
    nothingPushingBack,
    knowsOfStanding: ({ position, command }) =>
      needed(
        standingOn(position, command.on).length > 0 && !command.knowsOfStanding,
        'knowsOfStanding',
        'Reading.28',
      ),
    engineerOnBoard: ({ position, command }) =>
      needed(
        command.run !== 'train' && !command.engineerOnBoard,
        'engineerOnBoard',
        packFor(position.setup, 'track').cites.inspection,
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
    flagged: (subject) =>
      flaggedIn(subject).length > 0 ? null : refuse(phrase('refusal.alreadyDone'), ['Reading.28']),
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
