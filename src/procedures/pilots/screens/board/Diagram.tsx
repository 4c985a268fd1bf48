import { TriangleAlert } from 'lucide-react'
import { createContext, use, type ComponentType, type ReactNode } from 'react'
import { useStation } from '../../../../app/shared/station'
import {
  isOutward,
  lineName,
  sectionOf,
  sectionsFrom,
  sectionsOnward,
  sectionsTo,
  type PlaceId,
} from '../../../../station/lines'
import type { Section } from '../../../../station/setup'
import { classes } from '../../../../ui/classes'
import { Icon } from '../../../../ui/Icon'
import { useRoom } from '../../../../ui/use-room'
import { t } from '../../../../ui/words'
import { hasFailed, pilotsOnLine } from '../../holds'
import { pilotName, type Pilot } from '../../pilot'
import { stateOfSection } from '../../section-state'
import './diagram.css'

/** The rem that a line one, two or three sections deep needs to be drawn across. Otherwise it runs down the page. */
const ACROSS_FROM = [27, 37, 50]
const DeepestAcross = createContext(0)

interface Drawn {
  /** Fills a place's box, under its name. */
  Standing?: ComponentType<{ place: PlaceId }>
  /** Draws a section in place of the track that shows who holds it. */
  Rail?: ComponentType<{ section: Section }>
  /** On the live board, a place and a restriction can be tapped for more. */
  onOpen?: () => void
}

interface Props extends Drawn {
  section: Section
  pilots: Pilot[]
}

const isStanding = ({ phase }: Pilot): boolean => phase === 'standing' || phase === 'authorised'

/** A marker sits in the middle of its section. It shows what was reported, never a tracked position. */
function Marker({ pilot }: { pilot: Pilot }): ReactNode {
  const leg = pilot.phase === 'running' && pilot.legs[0]
  // On a round trip the station may not know which way the pilot is going by now.
  const heading = leg && (leg.part === 'out' ? 'both-ways' : isOutward(leg) ? 'outward' : 'inward')
  return <span className={classes('marker', heading)}>{pilotName(pilot)}</span>
}

function Track({ section, pilots, onOpen }: Props): ReactNode {
  const { position } = useStation()
  const state = stateOfSection(position, section.id)
  const onIt = pilots.filter((pilot) => !isStanding(pilot) && pilot.legs[0]?.sectionId === section.id)
  // Those coming home are drawn on the siding's side, so that two opposing pilots face each other.
  const comesHome = ({ legs }: Pilot): number => Number(!legs.slice(0, 1).some(isOutward))
  onIt.sort((one, other) => comesHome(one) - comesHome(other))
  const speeds = position.restrictions.flatMap(({ sectionId, caution }) =>
    sectionId === section.id ? caution.speedKmph : [],
  )
  const Sign = onOpen ? 'button' : 'span'
  const about = [
    state !== 'cutOff' && hasFailed(position, section.id) && t('state.cutOff'),
    t(`system.short.${section.system}`),
  ]
  return (
    <div className={`track ${state}`}>
      <div className="markers">
        {onIt.map((pilot) => (
          <Marker key={pilot.id} pilot={pilot} />
        ))}
        {speeds.length > 0 && (
          <Sign className="restricted" onClick={onOpen}>
            <Icon of={TriangleAlert} />
            {t('board.restricted', { speedKmph: Math.min(...speeds) })}
          </Sign>
        )}
      </div>
      <span className="caption">
        <strong>{t(`state.${state}`)}</strong> · {about.filter(Boolean).join(' · ')}
      </span>
    </div>
  )
}

function Branch(props: Props): ReactNode {
  const { section, pilots, Standing, Rail, onOpen } = props
  const beyond = sectionsFrom(useStation().position.setup, section.id)
  const standing = pilots.filter((pilot) => isStanding(pilot) && pilot.at === section.id)
  const Place = onOpen ? 'button' : 'div'
  return (
    <div className="branch">
      {Rail ? <Rail section={section} /> : <Track {...props} />}
      <Place className={`place ${section.end}`} onClick={onOpen}>
        <strong>{section.name}</strong>
        {standing.map((pilot) => (
          <span key={pilot.id} className="standing">
            {pilotName(pilot)}
          </span>
        ))}
        {Standing && <Standing place={section.id} />}
      </Place>
      {beyond.length > 0 && (
        <div className={classes('beyond', beyond.length > 1 && 'fork')}>
          {beyond.map((next) => (
            <Branch key={next.id} {...props} section={next} />
          ))}
        </div>
      )}
    </div>
  )
}

/** One siding line. `children` go beside and below its track. */
export function Line({
  lineId,
  children,
  ...drawn
}: Drawn & { lineId: string; children?: ReactNode }): ReactNode {
  const { position } = useStation()
  const { setup } = position
  const depth = Math.max(...sectionsOnward(setup, lineId).map(({ id }) => sectionsTo(setup, id).length))
  const across = depth <= use(DeepestAcross)
  return (
    <section className={classes('line', across ? 'across' : 'down')} aria-label={lineName(setup, lineId)}>
      <Branch section={sectionOf(setup, lineId)} pilots={pilotsOnLine(position, lineId)} {...drawn} />
      {children}
    </section>
  )
}

/** The whole station, as on the panel on the SM's desk. Lines keep the set-up's order, so each is where the eye expects it. */
export function Diagram({ children }: { children: ReactNode }): ReactNode {
  const [ref, deepest] = useRoom(ACROSS_FROM)
  return (
    <div ref={ref} className="diagram">
      <p className="home">
        <span>{useStation().position.setup.name}</span>
      </p>
      <div className="lines">
        <DeepestAcross value={deepest}>{children}</DeepestAcross>
      </div>
    </div>
  )
}
