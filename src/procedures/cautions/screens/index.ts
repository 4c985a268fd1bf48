import { TriangleAlert } from 'lucide-react'
import type { OnBoard } from '../../../app/shared/screens'
import { t } from '../../../messages/phrase'
import { keepsBook } from '../../../station/setup'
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
      label: ({ cautionMessages }) => t('board.cautions', { count: cautionMessages.length }),
      shown: ({ setup, cautionMessages }) => cautionMessages.length > 0 || keepsBook(setup, 'cautions'),
    },
  ],
  load: () => import('./routes'),
}
