import { ScanQrCode } from 'lucide-react'
import type { OnBoard } from '../../../app/shared/screens'
import { t } from '../../../ui/words'
import { onBoard } from '../messages/on-board'
import { STATE } from '../state'

export const compare: OnBoard<'compare'> = {
  state: STATE,
  messages: onBoard,
  links: [{ place: 'other', path: '/scan', Icon: ScanQrCode, label: () => t('outOfCourse.scan') }],
  load: () => import('./routes'),
}
