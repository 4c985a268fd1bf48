import { needed, refuse, type Refusal } from '../../../kernel/refusal'
import type { Case, CommandOf, Rule, Rules } from '../../../kernel/rule'
import { checkNotBefore, checkNotInFuture } from '../../../kernel/time-check'
import { phrase } from '../../../messages/phrase'
import { isPlace, sectionsFrom } from '../../../station/lines'
import type { LastMove } from '../state'
import { imposeRestriction, liftRestriction } from './restrictions'

interface StatePosition {
  type: 'statePosition'
  sectionId: string
  /** The SM's word that the board now shows all that is on the section and at its far end. */
  confirmed: boolean
  lastMove: Omit<LastMove, 'pilot'> | null
}

/** If the last pilot went out to the end of the line, it is still there. */
function lastPilotAccountedFor({
  position,
  command: { sectionId, lastMove },
}: Case<StatePosition>): Refusal | null {
  const wentToTheEnd = lastMove?.to === sectionId && sectionsFrom(position.setup, sectionId).length === 0
  return wentToTheEnd && !position.pilots.some(({ at }) => at === sectionId)
    ? refuse(phrase('refusal.lastPilotStillOut'), ['Precaution.2'], 'lastMove')
    : null
}

const statePosition: Rule<Case<StatePosition>> = {
  checks: {
    notYetStated: ({ position, command: { sectionId } }) =>
      isPlace(position.setup, sectionId) && position.sections[sectionId]?.statedAt === null
        ? null
        : refuse(phrase('refusal.alreadyStated'), ['Precaution.2']),
    lastPilotAccountedFor,
    lastPilotByNow: ({ moment, command }) => checkNotInFuture(moment, command.lastMove?.at, 'lastMove'),
    lastPilotInOrder: ({ command: { sectionId, lastMove }, ...given }) =>
      checkNotBefore(given.position.sections[sectionId]?.lastMove?.at ?? 0, {
        ...given,
        command: { happenedAt: lastMove?.at },
      }),
    confirmed: ({ command }) => needed(!command.confirmed, 'positionConfirmed', 'Precaution.2'),
  },
  facts: ({ command: { sectionId, lastMove } }) => [{ type: 'positionStated', sectionId, lastMove }],
}

const rules = { statePosition, imposeRestriction, liftRestriction }
export type SectionCommand = CommandOf<typeof rules>
export const SECTION_RULES: Rules<SectionCommand> = rules
