import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { t } from '../../messages/phrase'
import { PartiesOnLine } from '../../procedures/parties/screens/PartiesOnLine'
import { LineCard } from '../../procedures/pilots/screens/board/LineCard'
import { Overview } from '../../procedures/pilots/screens/board/Overview'
import { sectionsFrom, STATION } from '../../station/lines'
import { later } from '../../ui/later'
import { BackupStatus } from '../backup/BackupStatus'
import { Boundary } from '../Boundary'
import { usePlaceKept } from '../shared/place-kept'
import { useStation } from '../shared/station'
import { Alarms, ClockNotice, InDoubtNotice } from './Notices'
import { OutOfCourse } from './OutOfCourse'
import './board.css'

const OpenMatters = later(async () => (await import('./OpenMatters')).OpenMatters)
const RewritingNotice = later(async () => (await import('./RewritingNotice')).RewritingNotice)
const ThisDuty = later(async () => (await import('./ThisDuty')).ThisDuty)

/** Lines keep the set-up's order, so that each is always where the eye expects it. */
function Lines(): ReactNode {
  const lines = sectionsFrom(useStation().position.setup, STATION)
  if (lines.length > 0) return lines.map(({ id }) => <LineCard key={id} lineId={id} />)
  return (
    <div className="card spread">
      <p className="lead">{t('board.noSidings')}</p>
      <Link href="/setup/section" className="button main">
        {t('setup.addSection')}
      </Link>
    </div>
  )
}

export function Board(): ReactNode {
  const { position, signedIn } = useStation()
  const {
    duty: { phase },
    pushBacks,
    signals,
    trackReports,
    memosDue,
    standingTrains,
  } = position
  const keepPlace = usePlaceKept()
  return (
    <div className="board" onClickCapture={keepPlace}>
      <div className="stack board-main">
        <h1 className="unseen">{t('tab.board')}</h1>
        <Alarms />
        {[pushBacks, signals, trackReports, memosDue, standingTrains].some(({ length }) => length > 0) && (
          <OpenMatters />
        )}
        <ClockNotice />
        <InDoubtNotice />
        <BackupStatus place="top" />
        <Overview />
        {!signedIn && <p className="because">{t('board.locked')}</p>}
        {phase !== 'onDuty' && (
          <div className="notice-box spread">
            {t(`turn.${phase}`)}
            <Link href="/handover" className="button">
              {t('handover.carryOn')}
            </Link>
          </div>
        )}
        <Lines />
        <PartiesOnLine />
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
