import { TrafficCone } from 'lucide-react'
import type { OnBoard } from '../../../app/shared/screens'
import { later } from '../../../ui/later'
import { t } from '../../../ui/words'
import { onBoard } from '../messages/on-board'
import { STATE } from '../state'

export const signals: OnBoard<'signals'> = {
  state: STATE,
  messages: onBoard,
  cards: [
    {
      place: 'urgent',
      shown: ({ signals }) => signals.length > 0,
      Cards: later(async () => (await import('./cards')).UrgentSignals),
    },
    {
      place: 'paperwork',
      shown: ({ signals }) => signals.length > 0,
      Cards: later(async () => (await import('./cards')).SignalPaperwork),
    },
  ],
  links: [
    {
      place: 'urgent',
      path: '/signal',
      Icon: TrafficCone,
      label: () => t('outOfCourse.signal'),
      shown: ({ setup }) => setup.packs.signals !== null,
    },
  ],
  load: () => import('./routes'),
}
