import type { Statement } from '../../kernel/books/declaration'
import type { Entered } from '../../kernel/effects'
import { inEnglish, phrase, type Words } from '../../messages/phrase'
import { sectionName } from '../../station/lines'
import { conflictAt, hasFailed, holdersOf, pilotName, stateOfPilot } from '../pilots/public'

/** The declaration at a change of duty, written from the register. */
export function statementOf(
  { position, everyone }: Pick<Entered, 'position' | 'everyone'>,
  words: Words = inEnglish,
): Statement {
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
        .map(({ caution }) => words(phrase('caution.line', caution))),
    })),
    pilots: position.pilots.map((pilot) => stateOfPilot(setup, pilot)),
    mainLine: everyone.openMatters(position, words),
    ...(listed.length > 0 && {
      setupChanges: [...listed, ...(more > 0 ? [words(phrase('declare.moreChanges', { count: more }))] : [])],
    }),
  }
}
