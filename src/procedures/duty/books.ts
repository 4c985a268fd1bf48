import { declared } from '../../kernel/books/diary-line'
import { pilotNamed } from '../../kernel/books/terms'
import { diaryOnly, type Books } from '../../kernel/effects'
import { phrase } from '../../messages/phrase'
import { sectionIdsOf } from '../../station/lines'
import type { DutyFact } from './facts'

export const BOOKS: Books<DutyFact> = {
  stationOpened: diaryOnly(({ fact: { setup, sm } }) => ({
    text: phrase('did.opened', { station: setup.name, swrEdition: setup.swrEdition, name: sm.name }),
  })),
  dutyDeclared: diaryOnly(({ position, fact: { statement, outgoing } }) =>
    declared({ statement, outgoing, reliever: null }, outgoing.sm.name, '', sectionIdsOf(position.setup)),
  ),
  dutyTakenOver: diaryOnly(
    ({ position: { setup, duty }, fact: { statement, outgoing, reliever, reason } }) =>
      declared({ statement, outgoing, reliever }, duty.sm?.name ?? '', reason, sectionIdsOf(setup)),
    ({ fact }) => [
      { person: fact.outgoing?.sm.name },
      ...fact.statement.pilots.map(({ name }) => pilotNamed(name)),
    ],
  ),
}
