import { Lightbulb } from 'lucide-react'
import type { OnBoard } from '../../../app/shared/screens'
import { NO_STATE } from '../../../kernel/position'
import { t } from '../../../ui/words'
import { onBoard } from '../messages/on-board'

export const speeds: OnBoard<'speeds'> = {
  state: NO_STATE,
  messages: onBoard,
  links: [
    {
      place: 'other',
      path: '/speed',
      Icon: Lightbulb,
      label: () => t('outOfCourse.speed'),
      shown: ({ setup }) => setup.packs.speeds !== null,
    },
  ],
  load: () => import('./routes'),
}
