import { Pencil } from 'lucide-react'
import type { OnBoard } from '../../../app/shared/screens'
import type { Position } from '../../../kernel/position'
import { notGivenOn } from '../../../station/not-given'
import { t } from '../../../ui/words'
import { onBoard } from '../messages/on-board'
import { STATE } from '../state'

const toFillIn = ({ setup }: Position): number => setup.sections.flatMap(notGivenOn).length

export const setup: OnBoard<'setup'> = {
  state: STATE,
  messages: onBoard,
  links: [
    {
      place: 'strip',
      path: '/setup',
      Icon: Pencil,
      label: (position) => t('board.toFillIn', { count: toFillIn(position) }),
      shown: (position) => toFillIn(position) > 0,
    },
  ],
  load: () => import('./routes'),
}
