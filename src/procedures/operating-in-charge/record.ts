import type { RecordPayload } from '../../exchange/payloads'
import type { Device } from '../../kernel/position'
import { placeName } from '../../station/lines'
import type { Setup } from '../../station/setup'
import { addDays, dayOf, startOf, type Day, type Instant } from '../../station/time'
import { spokenForCode, type SpokenLine } from '../compare/public'
import { OWN_SIDING } from '../device/public'

/** Today’s runs to its last PN and not to the present, so that showing it twice shows one code. */
export function recordOfDay(
  { practice, role, person }: Device,
  setup: Setup,
  day: Day,
  lines: SpokenLine[],
  now: Instant,
): RecordPayload {
  const since = startOf(day)
  return {
    kind: 'record',
    practice,
    role,
    name: lines.at(-1)?.by ?? person.name,
    stationKey: null,
    subject: placeName(setup, OWN_SIDING),
    since,
    until: day < dayOf(now) ? startOf(addDays(day, 1)) - 1 : (lines.at(-1)?.at ?? since),
    spoken: spokenForCode(lines),
    home: null,
  }
}
