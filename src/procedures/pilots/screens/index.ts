import { Gauge, NotebookPen, OctagonAlert } from 'lucide-react'
import type { OnBoard } from '../../../app/shared/screens'
import { t } from '../../../ui/words'
import { onBoard } from '../messages/on-board'
import { pilotName } from '../pilot'
import { usualTimeExceeded } from '../section-state'
import { STATE } from '../state'
import { Alarms } from './board/Alarms'
import { Lines } from './board/Lines'
import { Pilots } from './board/Pilots'

const OUT_OF_COURSE = [
  ['without-authority', OctagonAlert],
  ['restriction', Gauge],
  ['from-paper', NotebookPen],
] as const

export const pilots: OnBoard<'pilots'> = {
  state: STATE,
  messages: onBoard,
  cards: [
    { place: 'alarm', Cards: Alarms },
    { place: 'panel', Cards: Lines },
    { place: 'list', Cards: Pilots },
  ],
  links: OUT_OF_COURSE.map(([path, Icon]) => ({
    place: 'other',
    path: `/${path}`,
    Icon,
    label: () => t(`outOfCourse.${path}`),
  })),
  alerts: (position, now) =>
    position.pilots
      .filter((pilot) => usualTimeExceeded(position, pilot, now) !== null)
      .map((pilot) => ({
        id: `${pilot.id}@${pilot.since}`,
        text: t('alert.overdue', { pilot: pilotName(pilot) }),
      })),
  // A pilot left in a siding without a crew may stand there for days, so it does not count.
  isBusy: ({ pilots }) => pilots.some(({ stabled }) => !stabled),
  load: () => import('./routes'),
}
