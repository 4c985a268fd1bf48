import { phrase } from '../messages/phrase'
import { mastOf, readKilometre, stretchOf, type Stretch } from './kilometre'
import type { BlockSection } from './setup'
import type { Reader } from './typed'

/** The masts of a station lie in one kilometre, or either side of a post. */
const LONGEST_STATION_KM = 2
const NOWHERE: Stretch = { fromKm: 0, toKm: 0 }

/** Where a station stands: one kilometre, or its masts. */
export const readStationPlace: Reader<string> = (text) => {
  const typed = readKilometre(text)
  if (typed.problem) return typed
  const { fromKm, toKm } = stretchOf(typed.value) ?? NOWHERE
  const longest = mastOf(typed.value) === null ? 0 : LONGEST_STATION_KM
  return toKm - fromKm > longest ? { ...typed, problem: phrase('typed.point') } : typed
}

/** The next station's place must show which way the kilometres run. */
export function readPlaceBeyond(station: string): Reader<string> {
  return (text) => {
    const typed = readStationPlace(text)
    const [here, there] = [stretchOf(station), stretchOf(typed.value)]
    if (typed.problem || !here || !there) return typed
    const meet = here.fromKm === there.fromKm || (here.fromKm < there.toKm && there.fromKm < here.toKm)
    return meet ? { ...typed, problem: phrase('typed.sameKilometre') } : typed
  }
}

/** A station known by its masts may be anywhere in their kilometre, so the section takes in all of it (Reading 22). */
export function endsBetween(
  station: string,
  neighbour: string,
): Pick<BlockSection, 'stationKm' | 'neighbourKm' | 'stationMasts' | 'neighbourMasts'> {
  const [here, there] = [stretchOf(station) ?? NOWHERE, stretchOf(neighbour) ?? NOWHERE]
  const rising = there.fromKm > here.fromKm
  return {
    stationKm: rising ? here.fromKm : here.toKm,
    neighbourKm: rising ? there.toKm : there.fromKm,
    ...(here.toKm > here.fromKm && { stationMasts: station }),
    ...(there.toKm > there.fromKm && { neighbourMasts: neighbour }),
  }
}
