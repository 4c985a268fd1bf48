import type { OnBoard } from '../../../app/shared/screens'
import { t } from '../../../messages/phrase'
import { keepsBook } from '../../../station/setup'
import { later } from '../../../ui/later'
import { onBoard } from '../messages/on-board'
import { STATE } from '../state'

export const rakes: OnBoard<'rakes'> = {
  state: STATE,
  messages: onBoard,
  cards: [
    {
      place: 'below',
      shown: ({ rakes }) => rakes.length > 0,
      Cards: later(async () => (await import('./cards')).RakesOnBoard),
    },
  ],
  links: [
    {
      place: 'lesser',
      path: '/rakes',
      label: ({ rakes }) => t('board.rakes', { count: rakes.length }),
      shown: ({ setup, rakes }) =>
        rakes.length > 0 || (setup.sections.length > 0 && keepsBook(setup, 'rakes')),
    },
  ],
  load: () => import('./routes'),
}
