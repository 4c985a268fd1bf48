import type { ReactNode } from 'react'
import { useStation } from '../../../../app/shared/station'
import { t } from '../../../../messages/phrase'
import { isOutward, sectionOf, sectionsFrom, sectionsOnward, sectionsTo } from '../../../../station/lines'
import type { Section } from '../../../../station/setup'
import { classes } from '../../../../ui/classes'
import { useWidthRem } from '../../../../ui/use-width'
import { pilotName, type Pilot } from '../../pilot'
import { stateOfSection } from '../../section-state'
import './diagram.css'

/** A line that would have less than this for each section is drawn down the page instead of across it. */
const REM_PER_SECTION = 18

interface Props {
  section: Section
  pilots: Pilot[]
  /** Whether each track says its own state and system, as on a line of several sections. */
  captioned: boolean
}

const isStanding = ({ phase }: Pilot): boolean => phase === 'standing' || phase === 'authorised'

/** A marker sits in the middle of its section. It shows what was reported, never a tracked position. */
function Marker({ pilot }: { pilot: Pilot }): ReactNode {
  const leg = pilot.phase === 'running' && pilot.legs[0]
  // On a round trip the station may not know which way the pilot is going by now.
  const heading = leg && (leg.part === 'out' ? 'both-ways' : isOutward(leg) ? 'outward' : 'inward')
  return <span className={classes('marker', heading)}>{pilotName(pilot)}</span>
}

function Track({ section, pilots, captioned }: Props): ReactNode {
  const state = stateOfSection(useStation().position, section.id)
  const onIt = pilots.filter((pilot) => !isStanding(pilot) && pilot.legs[0]?.sectionId === section.id)
  // Those coming home are drawn on the siding's side, so that two opposing pilots face each other.
  const comesHome = ({ legs }: Pilot): number => Number(!legs.slice(0, 1).some(isOutward))
  onIt.sort((one, other) => comesHome(one) - comesHome(other))
  const caption = [
    ...(captioned ? [t(`state.${state}`), t(`system.short.${section.system}`)] : []),
    ...section.crossings.map(({ name }) => `× ${name}`),
  ]
  return (
    <div className={`track ${state}`}>
      <div className="markers">
        {onIt.map((pilot) => (
          <Marker key={pilot.id} pilot={pilot} />
        ))}
      </div>
      <span className="caption">{caption.join(' · ')}</span>
    </div>
  )
}

function Branch(props: Props): ReactNode {
  const { section, pilots } = props
  const beyond = sectionsFrom(useStation().position.setup, section.id)
  const standing = pilots.filter((pilot) => isStanding(pilot) && pilot.at === section.id)
  return (
    <div className="branch">
      <Track {...props} />
      <div className={`place ${section.end}`}>
        <span>{section.name}</span>
        {standing.map((pilot) => (
          <span key={pilot.id} className="standing">
            {pilotName(pilot)}
          </span>
        ))}
      </div>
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

export function Diagram({ lineId, pilots }: { lineId: string; pilots: Pilot[] }): ReactNode {
  const { setup } = useStation().position
  const sections = sectionsOnward(setup, lineId)
  const depth = Math.max(...sections.map(({ id }) => sectionsTo(setup, id).length))
  const [ref, widthRem] = useWidthRem(depth > 1)
  const across = depth === 1 || (depth <= 3 && widthRem >= depth * REM_PER_SECTION)
  return (
    <div ref={ref} className={classes('diagram', across ? 'across' : 'down')}>
      <span className="home">{setup.code}</span>
      <Branch section={sectionOf(setup, lineId)} pilots={pilots} captioned={sections.length > 1} />
    </div>
  )
}
