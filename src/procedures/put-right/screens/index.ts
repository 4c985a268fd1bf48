import { Pencil } from 'lucide-react'
import type { OnBoard } from '../../../app/shared/screens'
import { NO_STATE } from '../../../kernel/position'
import { t } from '../../../ui/words'

export const putRight: OnBoard<'putRight'> = {
  state: NO_STATE,
  links: [{ place: 'other', path: '/put-right', Icon: Pencil, label: () => t('correct.find') }],
  load: () => import('./routes'),
}
