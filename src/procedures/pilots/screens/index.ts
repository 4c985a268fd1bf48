import type { OnBoard } from '../../../app/shared/screens'
import { t } from '../../../messages/phrase'
import { en } from '../messages/en'
import { STATE } from '../state'
import { Alarms } from './board/Alarms'
import { Lines } from './board/LineCard'
import { Overview } from './board/Overview'

export const pilots: OnBoard<'pilots'> = {
  state: STATE,
  messages: en,
  cards: [
    { place: 'alarm', Cards: Alarms },
    { place: 'overview', Cards: Overview },
    { place: 'lines', Cards: Lines },
  ],
  links: (['restriction', 'without-authority', 'from-paper'] as const).map((path) => ({
    place: 'other',
    path: `/${path}`,
    label: () => t(`outOfCourse.${path}`),
  })),
  // A pilot left in a siding without a crew may stand there for days, so it does not count.
  isBusy: ({ pilots }) => pilots.some(({ stabled }) => !stabled),
  load: () => import('./routes'),
}
