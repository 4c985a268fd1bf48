import { Handshake } from 'lucide-react'
import { memo, useEffect, useRef, type FunctionComponent, type ReactNode } from 'react'
import { ON_BOARD } from '../../procedures/screens'
import type { PlaceId } from '../../station/lines'
import { useLanguage } from '../../ui/language'
import { later } from '../../ui/later'
import { LinkButton } from '../../ui/LinkButton'
import { t } from '../../ui/words'
import { BackupStatus, type Place } from '../backup/BackupStatus'
import { IfJoined } from '../division/IfJoined'
import { Boundary } from '../shared/Boundary'
import { MATTER_PLACES, type BoardPlace } from '../shared/screens'
import { useStation } from '../shared/station'
import { ClockNotice } from './ClockNotice'
import { Links, OutOfCourse } from './OutOfCourse'
import './board.css'

const RewritingNotice = later(async () => (await import('./RewritingNotice')).RewritingNotice)
const LastEntries = later(async () => (await import('./LastEntries')).LastEntries)
const CopyStatus = later(async () => (await import('../division/CopyStatus')).CopyStatus)

const CARDS = ON_BOARD.flatMap(({ cards = [] }) => cards)

function Standing({ place }: { place: PlaceId }): ReactNode {
  return ON_BOARD.map((one, index) => one.Standing && <one.Standing key={index} place={place} />)
}

function Cards({ at }: { at: readonly BoardPlace[] }): ReactNode {
  const { position } = useStation()
  return at.flatMap((here) =>
    CARDS.map(
      ({ place, shown, Cards }, index) =>
        place === here && (shown?.(position) ?? true) && <Cards key={index} Standing={Standing} />,
    ),
  )
}

function Safekeeping({ place }: { place: Place }): ReactNode {
  return (
    <IfJoined otherwise={<BackupStatus place={place} />}>
      <CopyStatus place={place} />
    </IfJoined>
  )
}

let scrolledTo = 0

/** A diagram too long for the screen comes back where it was left. */
function Panel(): ReactNode {
  const panel = useRef<HTMLDivElement>(null)
  useEffect(() => {
    if (scrolledTo > 0) panel.current?.scrollTo(0, scrolledTo)
  }, [])
  return (
    <div
      ref={panel}
      className="card board-panel"
      onScroll={({ currentTarget }) => (scrolledTo = currentTarget.scrollTop)}
    >
      <Cards at={['panel']} />
    </div>
  )
}

const Locked = (): ReactNode => !useStation().signedIn && <p className="because">{t('board.locked')}</p>

/** Each part follows the position for itself. */
export const Board: FunctionComponent = memo(function Board() {
  useLanguage()
  return (
    <div className="board">
      <h1 className="unseen">{t('tab.board')}</h1>
      <div className="board-main">
        <div className="board-matters">
          <Cards at={MATTER_PLACES} />
          <ClockNotice />
          <Safekeeping place="top" />
          <RewritingNotice />
        </div>
        <Panel />
        <div className="board-strip">
          <Links at="strip" look="chip-link" />
          <Safekeeping place="corner" />
        </div>
      </div>
      <div className="board-side">
        <div className="board-questions">
          <Cards at={['question']} />
        </div>
        <div className="board-list">
          <Cards at={['list']} />
        </div>
        <div className="board-latest">
          <Locked />
          <Boundary>
            <LastEntries />
          </Boundary>
        </div>
        <div className="board-actions">
          <OutOfCourse />
          <LinkButton href="/handover" Icon={Handshake}>
            {t('handover.title')}
          </LinkButton>
        </div>
      </div>
    </div>
  )
})
