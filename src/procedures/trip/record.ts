import type { RecordPayload } from '../../exchange/payloads'
import type { Device } from '../../kernel/position'
import { spokenForCode, type SpokenLine } from '../compare/public'
import { engineTrip } from '../pilots/public'
import type { Working } from './state'

export function recordOfTrip(
  { practice, role }: Device,
  working: Working,
  lines: SpokenLine[],
): RecordPayload {
  const { id, trip, workedBy, signedBy, until, home } = working
  return {
    kind: 'record',
    practice,
    role,
    name: workedBy,
    stationKey: signedBy,
    subject: trip.serial || engineTrip(trip.engine),
    since: trip.at,
    until,
    spoken: spokenForCode(lines.filter(({ entry }) => entry >= id)),
    home,
  }
}
