import type { OnBoard } from '../../../app/shared/screens'
import { t } from '../../../messages/phrase'
import { keepsBook } from '../../../station/setup'
import { later } from '../../../ui/later'
import { onBoard } from '../messages/on-board'
import { STATE } from '../state'

export const cautions: OnBoard<'cautions'> = {
  state: STATE,
  messages: onBoard,
  cards: [
    {
      place: 'below',
      shown: ({ cautionMessages }) => cautionMessages.length > 0,
      Cards: later(async () => (await import('./cards')).MessagesInForce),
    },
  ],
  links: [
    {
      place: 'other',
      path: '/cautions',
      label: () => t('cautions.title'),
      shown: ({ setup }) => keepsBook(setup, 'cautions'),
    },
  ],
  load: () => import('./routes'),
}
