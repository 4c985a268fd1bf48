import { Construction } from 'lucide-react'
import type { OnBoard } from '../../../app/shared/screens'
import { later } from '../../../ui/later'
import { t } from '../../../ui/words'
import { onBoard } from '../messages/on-board'
import { STATE } from '../state'

export const track: OnBoard<'track'> = {
  state: STATE,
  messages: onBoard,
  cards: [
    {
      place: 'open',
      shown: ({ trackReports, memosDue }) => trackReports.length + memosDue.length > 0,
      Cards: later(async () => (await import('./cards')).TrackCards),
    },
  ],
  links: [
    {
      place: 'urgent',
      path: '/track',
      Icon: Construction,
      label: () => t('outOfCourse.track'),
      shown: ({ setup }) => setup.packs.track !== null,
    },
  ],
  load: () => import('./routes'),
}
