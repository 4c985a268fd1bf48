import { Hash } from 'lucide-react'
import type { OnBoard } from '../../../app/shared/screens'
import { t } from '../../../ui/words'
import { onBoard } from '../messages/on-board'
import { STATE } from '../state'

export const privateNumbers: OnBoard<'privateNumbers'> = {
  state: STATE,
  messages: onBoard,
  links: [{ place: 'strip', path: '/pn', Icon: Hash, label: () => t('pnPassed.title') }],
  load: () => import('./routes'),
}
