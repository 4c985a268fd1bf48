import { Link2 } from 'lucide-react'
import type { OnBoard } from '../../../app/shared/screens'
import { later } from '../../../ui/later'
import { t } from '../../../ui/words'
import { onBoard } from '../messages/on-board'
import { STATE } from '../state'

export const securing: OnBoard<'securing'> = {
  state: STATE,
  messages: onBoard,
  cards: [
    {
      place: 'question',
      shown: ({ unsecured }) => unsecured.length > 0,
      Cards: later(async () => (await import('./cards')).UnsecuredCards),
    },
  ],
  links: [{ place: 'other', path: '/left', Icon: Link2, label: () => t('securing.report') }],
  load: () => import('./routes'),
}
