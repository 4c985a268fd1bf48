import type { PilotStatement } from '../../kernel/books/declaration'
import { placeName, STATION } from '../../station/lines'
import type { Setup } from '../../station/setup'
import { sectionsHeldBy } from './holds'
import { destinationOf, nextLeg } from './legs'
import { pilotName, type Pilot } from './pilot'

export function stateOfPilot(setup: Setup, pilot: Pilot): PilotStatement {
  const leg = nextLeg(pilot)
  return {
    id: pilot.id,
    name: pilotName(pilot),
    inCharge: pilot.inCharge.name,
    sectionIds: [...new Set([...sectionsHeldBy(pilot), pilot.at])].filter((id) => id !== STATION),
    phase: pilot.phase,
    from: placeName(setup, pilot.at),
    to: placeName(setup, pilot.doubtAt ?? destinationOf(pilot)),
    since: pilot.since,
    stabled: pilot.stabled,
    withoutAuthority: pilot.withoutAuthority,
    serial: leg?.serial ?? null,
    pn: leg?.pn ?? null,
  }
}
