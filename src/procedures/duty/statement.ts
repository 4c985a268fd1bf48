import type { Statement } from '../../kernel/books/declaration'
import { openMatters } from '../../kernel/main-line/statement'
import type { Position } from '../../kernel/position'
import { t } from '../../messages/phrase'
import { sectionName } from '../../station/lines'
import { conflictAt, hasFailed, holdersOf } from '../pilots/holds'
import { pilotName } from '../pilots/pilot'
import { stateOfPilot } from '../pilots/pilot-statement'

/** The declaration at a change of duty, written from the register. */
export function statementOf(position: Position): Statement {
  const { setup } = position
  const { listed, more } = position.setupChanges
  return {
    sections: setup.sections.map(({ id }) => ({
      id,
      name: sectionName(setup, id),
      known: Boolean(position.sections[id]?.statedAt),
      heldBy: holdersOf(position, id).map(pilotName),
      alarm: conflictAt(position, id).length > 0,
      communicationFailed: hasFailed(position, id),
      restrictions: position.restrictions
        .filter(({ sectionId }) => sectionId === id)
        .map(({ caution }) => t('caution.line', caution)),
    })),
    pilots: position.pilots.map((pilot) => stateOfPilot(setup, pilot)),
    mainLine: openMatters(position),
    ...(listed.length > 0 && {
      setupChanges: [...listed, ...(more > 0 ? [t('declare.moreChanges', { count: more })] : [])],
    }),
  }
}
