import type { OnBoard } from '../../../app/shared/screens'
import { t } from '../../../messages/phrase'
import { keepsBook } from '../../../station/setup'
import { later } from '../../../ui/later'
import { onBoard } from '../messages/on-board'
import { STATE } from '../state'

export const stabledLoads: OnBoard<'stabledLoads'> = {
  state: STATE,
  messages: onBoard,
  cards: [
    {
      place: 'below',
      shown: ({ stabledLoads }) => stabledLoads.length > 0,
      Cards: later(async () => (await import('./cards')).StabledLoads),
    },
    {
      place: 'reminder',
      shown: ({ stabledLoads }) => stabledLoads.some(({ secured }) => !secured),
      Cards: later(async () => (await import('./cards')).LoadsNotConfirmed),
    },
  ],
  links: [
    {
      place: 'other',
      path: '/stabled',
      label: () => t('stabled.register'),
      shown: ({ setup }) => keepsBook(setup, 'stabledLoads'),
    },
  ],
  load: () => import('./routes'),
}
