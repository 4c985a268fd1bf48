import type { Entered, Evolve } from '../../kernel/effects'
import type { Position } from '../../kernel/position'
import type { FactOf } from '../../kernel/registry'
import { inEnglish, phrase, sentences } from '../../messages/phrase'
import { LIMITS } from '../../station/limits'
import { personOf, personWith, withoutRepeats } from '../../station/setup'
import { differencesIn, differenceText, needsReference } from './differences'
import type { SetupFact } from './facts'
import type { SetupState } from './state'

function changesToDeclare({
  position,
  fact: { setup, reference },
  everyone,
}: Entered<FactOf<'setupChanged'>>): Position['setupChanges'] {
  const { listed, more } = position.setupChanges
  const differences = differencesIn(position, setup, everyone).filter(({ weight }) => weight)
  const order = reference && needsReference(differences) && phrase('did.setup.reference', { reference })
  const fresh = differences.map((difference, index) =>
    inEnglish(sentences(differenceText(difference), index === differences.length - 1 && order)),
  )
  const all = [...listed, ...fresh]
  return { listed: all.slice(0, LIMITS.reminders), more: more + Math.max(0, all.length - LIMITS.reminders) }
}

export const EVOLVE: Evolve<SetupFact> = {
  setupChanged: (entered) => ({
    setup: withoutRepeats(entered.fact.setup),
    setupChanges: changesToDeclare(entered),
  }),
  pinSet: null,
}

export function withFormerStaff(before: Position, { setup, formerStaff }: Position): Partial<SetupState> {
  const gone = before.setup.staff.filter(({ id, name }) => personWith(setup, id)?.name !== name)
  return { formerStaff: [...formerStaff, ...gone.map(personOf)].slice(-LIMITS.staffWithReliefs) }
}
