import { TriangleAlert } from 'lucide-react'
import type { OnBoard } from '../../../app/shared/screens'
import { keepsBook } from '../../../station/setup'
import { t } from '../../../ui/words'
import { onBoard } from '../messages/on-board'
import { STATE } from '../state'

export const cautions: OnBoard<'cautions'> = {
  state: STATE,
  messages: onBoard,
  links: [
    {
      place: 'strip',
      path: '/cautions',
      Icon: TriangleAlert,
      // Restrictions of other kinds are in that register too, so it never says that there are none.
      label: ({ cautionMessages: { length: count } }) =>
        count > 0 ? t('board.cautions', { count }) : t('cautions.title'),
      shown: ({ setup, cautionMessages }) => cautionMessages.length > 0 || keepsBook(setup, 'cautions'),
    },
  ],
  load: () => import('./routes'),
}
