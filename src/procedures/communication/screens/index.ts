import { PhoneOff } from 'lucide-react'
import type { OnBoard } from '../../../app/shared/screens'
import { t } from '../../../ui/words'
import { en } from '../messages/en'
import { STATE } from '../state'

export const communication: OnBoard<'communication'> = {
  state: STATE,
  messages: en,
  links: [{ place: 'urgent', path: '/failure', Icon: PhoneOff, label: () => t('outOfCourse.failure') }],
  load: () => import('./routes'),
}
