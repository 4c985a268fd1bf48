import type { Position } from '../../kernel/position'
import { isOutward, sectionOf, sectionsFrom } from '../../station/lines'
import type { Section } from '../../station/setup'
import { hasFailed, pilotsOnLine } from './holds'
import { pilotName, type Pilot } from './pilot'
import { stateOfSection, type SectionState } from './section-state'

/** A pilot in the diagram. It shows what was reported, never a tracked position. */
interface Marker {
  id: number
  name: string
  heading: 'outward' | 'inward' | 'both-ways' | null
}

/** All that the diagram says of a section, of the place at its end, and of what lies beyond. */
export interface SectionShown {
  section: Section
  state: SectionState
  cutOff: boolean
  /** The lowest of its restrictions. */
  speedKmph: number | null
  markers: Marker[]
  standing: Marker[]
  beyond: SectionShown[]
}

function markerOf(pilot: Pilot): Marker {
  const leg = pilot.phase === 'running' ? pilot.legs[0] : undefined
  // On a round trip the station may not know which way the pilot is going by now.
  const heading = leg && (leg.part === 'out' ? 'both-ways' : isOutward(leg) ? 'outward' : 'inward')
  return { id: pilot.id, name: pilotName(pilot), heading: heading ?? null }
}

const isStanding = ({ phase }: Pilot): boolean => phase === 'standing' || phase === 'authorised'
const comesHome = ({ legs }: Pilot): number => Number(!legs.slice(0, 1).some(isOutward))

export function lineShown(position: Position, lineId: string): SectionShown {
  const pilots = pilotsOnLine(position, lineId)
  const cutOff = hasFailed(position, lineId)
  function shown(section: Section): SectionShown {
    const speeds = position.restrictions.flatMap(({ sectionId, caution }) =>
      sectionId === section.id ? caution.speedKmph : [],
    )
    return {
      section,
      state: stateOfSection(position, section.id),
      cutOff,
      speedKmph: speeds.length > 0 ? Math.min(...speeds) : null,
      markers: pilots
        .filter((pilot) => !isStanding(pilot) && pilot.legs[0]?.sectionId === section.id)
        // Those coming home are drawn on the siding's side, so that two opposing pilots face each other.
        .sort((one, other) => comesHome(one) - comesHome(other))
        .map(markerOf),
      standing: pilots.filter((pilot) => isStanding(pilot) && pilot.at === section.id).map(markerOf),
      beyond: sectionsFrom(position.setup, section.id).map(shown),
    }
  }
  return shown(sectionOf(position.setup, lineId))
}

export const depthOf = ({ beyond }: SectionShown): number => 1 + Math.max(0, ...beyond.map(depthOf))
