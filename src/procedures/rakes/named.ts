// Which rakes a pilot's own entry names. Anything short of that is asked, and never guessed.

import { isSameName } from '../../station/names'
import { hasWagon } from './rake'
import type { Rake } from './state'

/** What an entry says of the wagons behind an engine. */
export interface Said {
  /** Only from the station, where the train goes by its rake's name. */
  train?: string
  lastVehicle: string | null
  load?: string
  wagons?: readonly string[] | null
}

const wordsOf = (text: string): string[] => text.toUpperCase().match(/\d+|[\p{L}\p{M}]+/gu) ?? []

/** A load is written as "58 BOXN loaded", with the rake's name and a colon in front if it has one. */
function isDescribed({ count, wagonType, load }: Rake, text: string): boolean {
  const words = wordsOf(text)
  const stated = words.includes('LOADED') ? 'loaded' : words.some((one) => /^EMPT/.test(one)) ? 'empty' : null
  return stated === load && [String(count), ...wordsOf(wagonType)].every((word) => words.includes(word))
}

/** Another count, or other wagons, may mean a part of it or another rake of that name. */
function isContradicted(rake: Rake, load: string, wagons: readonly string[]): boolean {
  const count = /^\s*(\d{1,3})(?!\d)/.exec(load)?.[1]
  if (count !== undefined && Number(count) !== rake.count) return true
  if (wagons.length === 0) return false
  return wagons.length < rake.count || !rake.wagons.every((wagon) => hasWagon(wagons, wagon))
}

/** Of the rakes that stand where the pilot does. */
export function namedIn({ train, lastVehicle, load = '', wagons }: Said, standing: readonly Rake[]): Rake[] {
  const colon = load.lastIndexOf(':')
  const [name, described] = [train ?? load.slice(0, colon < 0 ? undefined : colon), load.slice(colon + 1)]
  const numbers = [...(wagons ?? []), ...(lastVehicle ? [lastVehicle] : [])]
  const byNumber = standing.filter((rake) => numbers.some((one) => hasWagon(rake.wagons, one)))
  // A train's name is used again and again, so it does not send back in a rake that has been drawn out.
  const byName = standing.filter(
    (rake) => isSameName(rake.name, name) && (train === undefined || rake.stay === null),
  )
  const byLoad = standing.filter((rake) => isDescribed(rake, described))
  const both = byName.filter((rake) => byLoad.includes(rake))
  const found =
    byNumber.length > 0
      ? byNumber
      : ((byName.length > 0 ? [byName, both] : [byLoad]).find(({ length }) => length === 1) ?? [])
  return found.filter((rake) => !isContradicted(rake, described, wagons ?? []))
}
