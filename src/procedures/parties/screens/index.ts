import type { OnBoard } from '../../../app/shared/screens'
import { t } from '../../../messages/phrase'
import { later } from '../../../ui/later'
import { onBoard } from '../messages/on-board'
import { STATE } from '../state'

export const parties: OnBoard<'parties'> = {
  state: STATE,
  messages: onBoard,
  cards: [
    {
      place: 'below',
      shown: ({ parties }) => parties.length > 0,
      Cards: later(async () => (await import('./cards')).PartiesOnLine),
    },
  ],
  links: [
    {
      place: 'lesser',
      path: '/parties',
      label: ({ parties }) => t('board.parties', { count: parties.length }),
      shown: ({ setup }) => setup.blockSections.length > 0,
    },
  ],
  load: () => import('./routes'),
}
