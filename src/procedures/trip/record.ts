import type { RecordPayload } from '../../exchange/payloads'
import type { Device } from '../../kernel/position'
import { reversed } from '../../station/lines'
import { spokenForCode, type SpokenLine } from '../compare/public'
import { messageOn } from './case'
import { securingNamed } from './securing'
import type { Worked } from './state'
import { subjectOf } from './working'

/** A PN that passed before the line was amended, as the station knows it. */
function asAmended(worked: Worked, line: SpokenLine): SpokenLine {
  const names = worked.formerly.find(({ until }) => line.entry < until)?.names ?? []
  const section = worked.trip.sections[names.indexOf(line.section)]
  if (!section) return line
  const out = { sectionId: section.id, from: section.from, to: section.id }
  const occasion = line.occasion === 'post-permission' ? 'permission' : line.occasion
  return { ...line, ...messageOn(worked, occasion, line.direction === 'outward' ? out : reversed(out)) }
}

/** `last` is the entry that ended it, for a trip that others have followed. */
export function recordOfTrip(
  { practice, role }: Device,
  worked: Worked,
  lines: SpokenLine[],
  last: number = Infinity,
): RecordPayload {
  const { id, trip, workedBy, signedBy, until, home } = worked
  const own = lines.filter(({ entry }) => entry >= id && entry <= last)
  return {
    kind: 'record',
    practice,
    role,
    name: workedBy,
    stationKey: signedBy,
    subject: subjectOf(trip),
    since: trip.at,
    until,
    spoken: spokenForCode(own.map((line) => asAmended(worked, line))),
    home,
    ...(worked.securing && { securing: securingNamed(worked) }),
  }
}
