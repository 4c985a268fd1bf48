import type { Home, RecordPayload } from '../../exchange/payloads'
import { plainName } from '../../exchange/pn-message'
import { phrase, type Phrase } from '../../messages/phrase'
import { STATION } from '../../station/lines'
import { dateAndTimeOf, minutesBetween, type Instant } from '../../station/time'
import { isSameVehicle } from '../../station/vehicles'
import { advisedLastVehicle, legsTo, type Pilot } from '../pilots/public'
import { AGREED_WITHIN_MINUTES } from './differences'

// What a record says of the pilot itself, against what the register says.

/** An arrival at the station that is already in the register. */
export interface ArrivalHome {
  at: Instant
  leftAt: Instant | null
  lastVehicle: string | null
}

type Found = Phrase | false | null

function timeDiffers(what: 'left' | 'arrived', theirs: Instant | null, ours: Instant | null): Found {
  return (
    theirs !== null &&
    ours !== null &&
    Math.abs(minutesBetween(ours, theirs)) > AGREED_WITHIN_MINUTES &&
    phrase('compare.time', {
      what: phrase(`compare.${what}`),
      theirs: dateAndTimeOf(theirs),
      ours: dateAndTimeOf(ours),
    })
  )
}

const vehicleDiffers = ({ lastVehicle: theirs }: Home, ours: string | null): Found =>
  ours !== null && !isSameVehicle(ours, theirs) && phrase('compare.lastVehicle', { theirs, ours })

function againstPilotOut(home: Home, pilot: Pilot, now: Instant): Found[] {
  const legs = legsTo(pilot, STATION)
  const impossible =
    minutesBetween(home.at, pilot.since) > AGREED_WITHIN_MINUTES ||
    minutesBetween(now, home.at) > AGREED_WITHIN_MINUTES
  const knownToHaveLeft = pilot.phase === 'running' && legs.length === 1 && pilot.at !== STATION
  return [
    legs.length === 0 && phrase('compare.notExpected'),
    vehicleDiffers(home, advisedLastVehicle(pilot, STATION)),
    knownToHaveLeft && timeDiffers('left', home.leftAt, pilot.since),
    legs.length > 0 && impossible && phrase('compare.impossibleTime', { time: dateAndTimeOf(home.at) }),
  ]
}

const againstRegister = (home: Home, { at, leftAt, lastVehicle }: ArrivalHome): Found[] => [
  vehicleDiffers(home, lastVehicle),
  timeDiffers('left', home.leftAt, leftAt),
  timeDiffers('arrived', home.at, at),
]

export function differencesInEndorsement(
  { name, home }: Pick<RecordPayload, 'name' | 'home'>,
  { pilot, arrivalHome, now }: { pilot: Pilot | undefined; arrivalHome: ArrivalHome | null; now: Instant },
): Phrase[] {
  const found: Found[] = [
    pilot !== undefined &&
      plainName(name) !== plainName(pilot.inCharge.name) &&
      phrase('compare.inCharge', { theirs: name, ours: pilot.inCharge.name }),
    ...(home && pilot ? againstPilotOut(home, pilot, now) : []),
    ...(home && !pilot && arrivalHome ? againstRegister(home, arrivalHome) : []),
    home?.complete === false && phrase('compare.incomplete'),
  ]
  return found.filter((one) => one !== false && one !== null)
}
