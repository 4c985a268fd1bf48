import { HardHat } from 'lucide-react'
import type { OnBoard } from '../../../app/shared/screens'
import { t } from '../../../ui/words'
import { onBoard } from '../messages/on-board'
import { STATE } from '../state'

export const parties: OnBoard<'parties'> = {
  state: STATE,
  messages: onBoard,
  links: [
    {
      place: 'strip',
      path: '/parties',
      Icon: HardHat,
      label: ({ parties }) => t('board.parties', { count: parties.length }),
      shown: ({ setup }) => setup.blockSections.length > 0,
    },
  ],
  load: () => import('./routes'),
}
