import { Container } from 'lucide-react'
import type { OnBoard } from '../../../app/shared/screens'
import { keepsBook } from '../../../station/setup'
import { later } from '../../../ui/later'
import { t } from '../../../ui/words'
import { onBoard } from '../messages/on-board'
import { STATE } from '../state'
import { RakesAt } from './RakesAt'

export const rakes: OnBoard<'rakes'> = {
  state: STATE,
  messages: onBoard,
  cards: [
    {
      place: 'question',
      shown: ({ rakes }) => rakes.some(({ doubt }) => doubt),
      Cards: later(async () => (await import('./cards')).RakesInDoubt),
    },
  ],
  links: [
    {
      place: 'strip',
      path: '/rakes',
      Icon: Container,
      label: ({ rakes }) => t('board.rakes', { count: rakes.length }),
      shown: ({ setup, rakes }) =>
        rakes.length > 0 || (setup.sections.length > 0 && keepsBook(setup, 'rakes')),
    },
  ],
  Standing: RakesAt,
  load: () => import('./routes'),
}
