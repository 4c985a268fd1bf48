import { plainName } from '../../exchange/pn-message'
import type { TripState } from './state'

type Known = TripState['stations'][number]

const STATIONS_REMEMBERED = 50

export const isSameStation = (one: string, other: string): boolean => plainName(one) === plainName(other)

export const knowsKey = ({ stations }: TripState, key: string): boolean =>
  stations.some((one) => one.key === key)

/** A known key under a new name is a station that has been renamed. */
export const withStation = ({ stations }: TripState, latest: Known): Known[] =>
  [latest, ...stations.filter(({ key }) => key !== latest.key)].slice(0, STATIONS_REMEMBERED)
