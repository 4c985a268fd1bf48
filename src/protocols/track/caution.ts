import { phrase } from '../../messages/phrase'
import { packFor, sourceOf } from '../../rulebook/packs'
import { journeyOver, runningLineName, type RunningLine } from '../../station/block-section'
import { checkRunningLine } from '../main-line/procedure'
import { addresseeOf } from '../papers/addressee'
import type { TrackOrder } from '../papers/main-line-papers'
import { nextCautionNumber } from '../papers/serials'
import { pushingOn } from '../push-back/push-back'
import { needed, refuse, type Case, type Refusal, type Rule } from '../rule'
import { reportsOn } from './report'
import { passageOver, spotsFor, type Trip } from './spots'
import { barOn, isFootplateDue } from './state'
import { stripOf } from './strip'

/** A caution order is for a line, and covers every report on it. */
export interface IssueTrackCaution extends Trip {
  type: 'issueTrackCaution'
  on: RunningLine
  train: string
  engine: string
  engineerOnBoard: boolean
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
  }
}

export const issueTrackCaution: Rule<Issuing> = {
  checks: {
    lineKnown: ({ position, command }) => checkRunningLine(position, command.on),
    nothingBarsIt,
    runProvidedFor,
    nothingPushingBack,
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
