import { english } from '../../messages/phrase'
import type { Journey } from '../../station/block-section'
import { mastOf, stretchOf } from '../../station/kilometre'
import type { Spot, StripPart } from './papers/order'

/** All the spots as one run of speeds and stops. Where they overlap, the lowest speed holds. */
export function stripOf(spots: readonly Spot[], { fromKm: start, sign }: Journey): StripPart[] {
  const isPast = (km: number, mark: number): boolean => (km - mark) * sign >= 0
  const lowest = (speeds: (number | null)[]): number | null =>
    speeds.reduce(
      (one, other) => (one === null || other === null ? (one ?? other) : Math.min(one, other)),
      null,
    )
  const speedAfter = (km: number): number | null =>
    lowest(
      spots.map((spot) =>
        isPast(km, spot.toKm) ? null : isPast(km, spot.fromKm) ? spot.overKmph : spot.entryKmph,
      ),
    )
  function paceAfter(km: number): StripPart['speed'] {
    // A rule that gives a dead stop and no speed leaves the rest to the engineer on board.
    if (spots.some(({ stopKm, overKmph }) => stopKm !== null && overKmph === null && isPast(km, stopKm)))
      return 'advised'
    return (
      speedAfter(km) ??
      (spots.some(({ cautious, fromKm }) => cautious && !isPast(km, fromKm)) ? 'cautious' : null)
    )
  }
  const marks = [
    ...new Set(spots.flatMap(({ fromKm, stopKm, toKm }) => [fromKm, stopKm ?? fromKm, toKm])),
  ].sort((one, other) => (one - other) * sign)

  const parts: StripPart[] = spots.some(({ stopKm }) => stopKm === start)
    ? []
    : [{ km: null, speed: paceAfter(start) }]
  for (const km of marks) {
    const stops = spots.some(({ stopKm }) => stopKm === km)
    // A restriction at a single point has no length, but still has its place on the strip.
    const point = lowest(spots.map((spot) => (spot.fromKm === km && spot.toKm === km ? spot.overKmph : null)))
    if (!isPast(km, start)) continue
    if (stops) parts.push({ km, speed: 'stop' })
    if (point !== null) parts.push({ km, speed: lowest([point, speedAfter(km)]) })
    if (parts.at(-1)?.speed !== paceAfter(km)) parts.push({ km, speed: paceAfter(km) })
  }
  return parts.map((part) => ({ ...part, ...byMasts(spots, part.km, sign) }))
}

function byMasts(
  spots: readonly Spot[],
  mark: number | null,
  sign: Journey['sign'],
): Pick<StripPart, 'place'> {
  for (const { km, fromKm, stopKm, toKm } of spots) {
    const stretch = mastOf(km) !== null && stretchOf(km)
    if (!stretch) continue
    const [near, far] = sign > 0 ? [stretch.fromKm, stretch.toKm] : [stretch.toKm, stretch.fromKm]
    if (mark === near && (mark === stopKm || mark === fromKm))
      return { place: english('strip.shortOf', { km }) }
    if (mark === far && mark === toKm) return { place: english('strip.past', { km }) }
  }
  return {}
}
