import { phrase } from '../messages/phrase'
import type { Person } from '../station/setup'
import { ownerOf, type Directory } from './directory'
import type { Position } from './position'
import { refuse, type Refusal } from './refusal'
import type { Command, Recorded } from './registry'
import {
  judge,
  keeperOfTheBooks,
  obstacleIn,
  previewMoment,
  refused,
  type Case,
  type Decision,
  type Moment,
} from './rule'
import { checkNotInFuture } from './time-check'

function decideWithAuthor(
  { commands, everyone }: Directory,
  given: Case<Command>,
): Decision & { by?: Person } {
  const { position, moment, command } = given
  const { owner, item: rule } = ownerOf(commands, command.type)
  if (position.custody.retiredAt !== null && !rule.revives)
    return refused(refuse(phrase('refusal.retired'), ['Precaution.20']))
  if (!(rule.keepers ?? [owner.keeper ?? 'station']).includes(position.device?.role ?? 'station'))
    return refused(refuse(phrase('refusal.notOnThisDevice'), []))
  const subject = { ...given, everyone }
  const by = (rule.author ?? keeperOfTheBooks)(subject)
  if (!by)
    return refused(
      refuse(phrase('refusal.notOnDuty', { name: position.duty.sm?.name ?? '' }), ['Precaution.1']),
    )
  const early = 'happenedAt' in command && checkNotInFuture(moment, command.happenedAt, 'time')
  if (early) return refused(early)
  return { ...(owner.decide?.(subject) ?? judge(rule, subject)), by }
}

export interface Outcome {
  entries: Recorded[]
  refusals: Refusal[]
}

export interface Deciding {
  /** The one judge of every command: the screens ask it what is possible, and the desk records what it says. */
  decide: (position: Position, command: Command, moment: Moment) => Decision
  /** Decides a command, and gives its facts their numbers, times and author. */
  entriesFor: (position: Position, command: Command, moment: Moment) => Outcome
  /** What forbids a command however its form is filled in; null if nothing does. */
  obstacleTo: (position: Position, command: Command) => Refusal | null
}

export function decidingBy(directory: Directory): Deciding {
  const decide = (position: Position, command: Command, moment: Moment): Decision & { by?: Person } =>
    decideWithAuthor(directory, { position, command, moment })
  return {
    decide,
    obstacleTo: (position, command) => obstacleIn(decide(position, command, previewMoment(position, 0))),
    entriesFor(position, command, moment) {
      const { facts, refusals, by } = decide(position, command, moment)
      if (!by) return { entries: [], refusals }
      const entries = facts.map(({ happenedAt, ...fact }, index) => ({
        number: position.entries + index + 1,
        happenedAt: happenedAt ?? moment.now,
        recordedAt: moment.now,
        by,
        fact,
        ...(index > 0 && { sameCommand: true }),
        ...(moment.recalled && { past: moment.recalled.past }),
      }))
      return { entries, refusals }
    },
  }
}
