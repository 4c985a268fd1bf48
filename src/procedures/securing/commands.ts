import { bounded } from '../../kernel/bounds'
import { notOpen } from '../../kernel/matters'
import { nextEntry } from '../../kernel/position'
import { needed, unlessDone } from '../../kernel/refusal'
import type { Case, CommandOf, Rule, Rules, Timed } from '../../kernel/rule'
import { checkNotBefore } from '../../kernel/time-check'
import { inEnglish } from '../../messages/phrase'
import type { SecuringAnswer, Vehicles } from '../../station/securing'
import type { Unsecured } from './state'
import { unsecuredText } from './words'

const MOST_UNSECURED = 50

interface Answered extends Timed {
  answer: SecuringAnswer | null
  by: string
}
type Answering = Case<Answered & { type: 'answerSecuring'; leftId: string }>
type Reporting = Case<Answered & { type: 'reportVehiclesLeft'; place: string; what: Vehicles | null }>

const answerChecks: Rule<Case<Answered>>['checks'] = {
  answered: ({ command }) => needed(command.answer === null, 'securing', 'Precaution.26', 'XVII.I.5'),
  named: ({ command }) => needed(command.by === '', 'answeredBy', 'Precaution.26'),
}

const openIn = ({ position, command }: Answering): Unsecured | undefined =>
  position.unsecured.find(({ id }) => id === command.leftId)

const answerSecuring: Rule<Answering> = {
  checks: {
    open: (subject) => (openIn(subject) ? null : notOpen()),
    ...answerChecks,
    saysSomethingNew: (subject) =>
      unlessDone(subject.command.answer !== 'not-confirmed' || openIn(subject)?.unanswered !== 0),
    timeInOrder: (subject) => checkNotBefore(openIn(subject)?.since ?? 0, subject),
  },
  facts(subject) {
    const [open, { leftId, answer, by, happenedAt }] = [openIn(subject), subject.command]
    if (!open || !answer) return []
    const { place, what, pilot, trip } = open
    return [
      { type: 'securingAnswered', leftId, place, what, pilot, tripKnownAs: trip, answer, by, happenedAt },
    ]
  },
}

/** For vehicles that no pilot's steps show to have been left. */
const reportVehiclesLeft: Rule<Reporting> = {
  checks: {
    placeNamed: ({ command }) => needed(command.place === '', 'leftWhere'),
    vehiclesNamed: ({ command }) => needed(command.what === null, 'vehiclesLeft'),
    ...answerChecks,
  },
  facts: ({ position, command: { place, what, answer, by, happenedAt } }) =>
    what && answer
      ? [
          {
            type: 'securingAnswered',
            leftId: String(nextEntry(position)),
            place,
            what,
            pilot: '',
            tripKnownAs: '',
            answer,
            by,
            happenedAt,
          },
        ]
      : [],
}

const rules = {
  answerSecuring,
  reportVehiclesLeft: bounded(reportVehiclesLeft, {
    tooMany: 'refusal.tooMany.unsecured',
    limit: MOST_UNSECURED,
    isFull: ({ position, command }) =>
      command.answer === 'not-confirmed' && position.unsecured.length >= MOST_UNSECURED,
    danger: ({ command: { place, what, by } }) => ({
      what: inEnglish(unsecuredText({ place, what: what ?? 'wagons', by, pilot: '', unanswered: 0 })),
    }),
  }),
}
export type SecuringCommand = CommandOf<typeof rules>
export const SECURING_RULES: Rules<SecuringCommand> = rules
