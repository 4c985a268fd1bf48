import { checkSwitchedOn } from '../../kernel/matters'
import { addresseeOf, followed } from '../../kernel/papers/addressee'
import { nextCautionNumber } from '../../kernel/papers/serials'
import { needed, refuse, type Refusal } from '../../kernel/refusal'
import { judge, refused, type Case, type Decision, type Rule, type Rules } from '../../kernel/rule'
import { fromPack, phrase } from '../../messages/phrase'
import { packFor } from '../../rulebook/packs'
import { limitFor, questionsFor, type Answers, type Limit } from './limit'
import { SPEED_PACKS, type Situation } from './pack'

export interface SpeedCommand {
  type: 'issueSpeedCaution'
  situationId: string
  answers: Answers
  /** From special instructions, where the limit is theirs to set. */
  instructedKmph: number | null
  train: string
  engine: string
  place: string
}

type Issuing = Case<SpeedCommand>

function workedOut({ position, command }: Issuing): { situation?: Situation; limit: Limit } {
  const pack = packFor(position.setup, SPEED_PACKS)
  const situation = pack.situations.find(({ id }) => id === command.situationId)
  return {
    situation,
    limit: situation ? limitFor(pack, situation, command.answers) : { found: 'unanswered' },
  }
}

function limitFound(subject: Issuing): Refusal | null {
  const { limit } = workedOut(subject)
  if (limit.found === 'unanswered') return needed(true, 'answer')
  if (limit.found === 'unmet')
    return refuse(
      fromPack(limit.text),
      limit.missing.map(({ clause }) => clause),
    )
  const { speedKmph, upToKmph, clause, text } = limit
  if (upToKmph === null) return speedKmph === null ? refuse(fromPack(text), [clause]) : null
  const { instructedKmph } = subject.command
  if (instructedKmph === null) return needed(true, 'speed', clause)
  return instructedKmph > upToKmph
    ? refuse(phrase('refusal.aboveMost', { most: upToKmph }), [clause], 'speed')
    : null
}

const issueSpeedCaution: Rule<Issuing> = {
  checks: {
    limitFound,
    trainNamed: ({ command }) => needed(command.train === '', 'train'),
    placed: ({ command }) => needed(command.place === '', 'place'),
  },
  facts: (subject) => {
    const { position, moment, command } = subject
    const { situation, limit } = workedOut(subject)
    const speedKmph = limit.found === 'met' && (limit.speedKmph ?? command.instructedKmph)
    if (!situation || !speedKmph) return []
    const { asked, answers } = questionsFor(situation, command.answers)

    return [
      {
        type: 'speedCautionIssued',
        answers: asked.map(({ id, text }) => ({ question: text, yes: answers[id] === true })),
        papers: [
          {
            kind: 'speed-caution-order',
            ...addresseeOf(position, command, moment.now),
            follows: followed(limit.clause, packFor(position.setup, SPEED_PACKS)),
            number: nextCautionNumber(position, moment.now),
            place: command.place,
            speedKmph,
            reason: situation.title,
            note: limit.text,
          },
        ],
      },
    ]
  },
}

export const SPEED_RULES: Rules<SpeedCommand> = { issueSpeedCaution }

export function decideForSpeed(given: Case<SpeedCommand>): Decision {
  const off = checkSwitchedOn(given.position, SPEED_PACKS)
  return off ? refused(off) : judge(issueSpeedCaution, given)
}
