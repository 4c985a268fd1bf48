import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { t } from '../../messages/phrase'
import { ON_BOARD } from '../../procedures/screens'
import { later } from '../../ui/later'
import { BackupStatus } from '../backup/BackupStatus'
import { Boundary } from '../shared/Boundary'
import { usePlaceKept } from '../shared/place-kept'
import type { BoardPlace } from '../shared/screens'
import { useStation } from '../shared/station'
import { ClockNotice } from './ClockNotice'
import { OutOfCourse } from './OutOfCourse'
import './board.css'

const RewritingNotice = later(async () => (await import('./RewritingNotice')).RewritingNotice)
const ThisDuty = later(async () => (await import('./ThisDuty')).ThisDuty)

function Cards({ at }: { at: readonly BoardPlace[] }): ReactNode {
  const { position } = useStation()
  const all = ON_BOARD.flatMap(({ cards = [] }) => cards)
  return at.flatMap((here) =>
    all.map(
      ({ place, shown, Cards }, index) =>
        place === here && (shown?.(position) ?? true) && <Cards key={index} />,
    ),
  )
}

export function Board(): ReactNode {
  const { signedIn } = useStation()
  const keepPlace = usePlaceKept()
  return (
    <div className="board" onClickCapture={keepPlace}>
      <div className="stack board-main">
        <h1 className="unseen">{t('tab.board')}</h1>
        <Cards at={['alarm', 'urgent', 'moving', 'open', 'reminder', 'paperwork']} />
        <ClockNotice />
        <Cards at={['doubt']} />
        <BackupStatus place="top" />
        <Cards at={['overview']} />
        {!signedIn && <p className="because">{t('board.locked')}</p>}
        <Cards at={['duty', 'lines', 'below']} />
      </div>
      <div className="board-side">
        <OutOfCourse />
        <Boundary>
          <ThisDuty />
        </Boundary>
        <RewritingNotice />
        <BackupStatus place="corner" />
        <Link href="/handover" className="button">
          {t('handover.title')}
        </Link>
      </div>
    </div>
  )
}
