import { Undo2 } from 'lucide-react'
import type { OnBoard } from '../../../app/shared/screens'
import type { Position } from '../../../kernel/position'
import { later } from '../../../ui/later'
import { t } from '../../../ui/words'
import { onBoard } from '../messages/on-board'
import { STATE } from '../state'

const isOpen = ({ pushBacks }: Position): boolean => pushBacks.length > 0

export const pushBack: OnBoard<'pushBack'> = {
  state: STATE,
  messages: onBoard,
  cards: [
    { place: 'moving', shown: isOpen, Cards: later(async () => (await import('./cards')).PushBackCards) },
    {
      place: 'reminder',
      shown: ({ standingTrains }) => standingTrains.length > 0,
      Cards: later(async () => (await import('./cards')).StandingCards),
    },
  ],
  links: [
    {
      place: 'urgent',
      path: '/push-back',
      Icon: Undo2,
      label: () => t('outOfCourse.push-back'),
      shown: ({ setup }) => setup.packs.pushBack !== null,
    },
  ],
  isBusy: isOpen,
  load: () => import('./routes'),
}
