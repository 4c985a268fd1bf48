import { phrase, say, type Phrase } from '../messages/phrase'
import { reader, type Reader } from './typed'

/** Where a typed kilometre may lie. Masts are not evenly spaced, so "245/12" is anywhere in kilometre 245. */
export interface Stretch {
  fromKm: number
  toKm: number
}

function stretchOfOne(text: string): Stretch | null {
  const [, whole, mark, part = ''] = /^(\d{1,4})(?:([./])(\d{1,3}))?$/.exec(text) ?? []
  if (whole === undefined) return null
  if (mark === '/' && part.length < 3) return { fromKm: Number(whole), toKm: Number(whole) + 1 }
  const km = Number(`${whole}.${part}`)
  return { fromKm: km, toKm: km }
}

/** Longer than this, a range is one whose second end was cut short, as in "245.400-600". */
const LONGEST_RANGE_KM = 30

export const hullOf = (stretches: Stretch[]): Stretch => ({
  fromKm: Math.min(...stretches.map(({ fromKm }) => fromKm)),
  toKm: Math.max(...stretches.map(({ toKm }) => toKm)),
})

/** A range of masts is a few masts long. Ends further apart than this may lie in two kilometres. */
const USUAL_MASTS = 10
/** Ends this close are masts, even where the second happens to be the number of a kilometre near by. */
const NEIGHBOURING_MASTS = 4

/** What a bare number after the dash may stand for: the 14 of "245/12-14" is a mast, but the 247 of "245/12-247" may not be. */
function endsMeantBy(first: string, bare: string): string[] {
  const [, whole = '', mark, part = ''] = /^(\d+)(?:([./])(\d+))?$/.exec(first) ?? []
  if (!mark) return [bare]
  const [km, from, to] = [Number(whole), Number(part), Number(bare)]
  const [within, next] = [`${whole}${mark}${bare}`, `${km + 1}${mark}${bare}`]
  const asKilometre = to !== km && Math.abs(to - km) <= LONGEST_RANGE_KM ? [bare] : []
  if (mark === '.') return to === km + 1 ? [bare] : [within, bare]
  const masts = part.length < 3
  if (masts !== bare.length < 3) return [within, asKilometre[0] ?? next]
  const nearBy = Math.abs(to - km) <= 2 ? asKilometre : []
  if (!masts) return [within, ...(to < from ? [next] : []), ...nearBy]
  if (Math.abs(to - from) <= NEIGHBOURING_MASTS) return [within]
  return [within, ...(from - to > USUAL_MASTS ? [next] : []), ...nearBy]
}

/** Each way in which a typed kilometre can be read. None means that it is not one. */
function readingsOf(km: string): Stretch[] {
  const [first = '', second, ...more] = km.replaceAll(' ', '').split('-')
  const start = stretchOfOne(first)
  if (!start || more.length > 0) return []
  if (second === undefined) return [start]
  const ends = /^\d+$/.test(second) ? endsMeantBy(first, second) : [second]
  return ends.flatMap((end) => stretchOfOne(end) ?? []).map((end) => hullOf([start, end]))
}

/** Covers every reading, since the books may hold a range that is no longer accepted. */
export function stretchOf(km: string): Stretch | null {
  const readings = readingsOf(km)
  return readings.length > 0 ? hullOf(readings) : null
}

/** Keeps the kilometre as typed, for printing. */
export const readKilometre: Reader<string> = reader('', (text) => {
  const value = text.replace(/k\.? ?m[ .:-]*/gi, '')
  const stretch = stretchOf(value)
  if (!stretch) return { value, problem: phrase('typed.kilometre') }
  if (stretch.toKm - stretch.fromKm > LONGEST_RANGE_KM)
    return { value, problem: phrase('typed.range', { most: LONGEST_RANGE_KM }) }
  const [one, other] = readingsOf(value).map(({ fromKm, toKm }) =>
    phrase('typed.reading', { from: writeKm(fromKm), to: writeKm(toKm) }),
  )
  return one && other ? { value, problem: phrase('typed.twoReadings', { one, other }) } : { value }
})

/** A worked-out kilometre, to the metre. */
export const writeKm = (km: number): string => km.toFixed(3)

/** Where a station stands. Masts will not do here, because directions are worked out from it. */
export const readPoint: Reader<number> = reader(0, (text) => {
  const stretch = stretchOf(readKilometre(text).value)
  return stretch && stretch.fromKm === stretch.toKm
    ? { value: stretch.fromKm }
    : { value: 0, problem: phrase('typed.point') }
})

/** A station's own limits reach some way either side of its kilometre. */
const STATION_MARGIN_KM = 2

/** A kilometre outside the block section is a slip, and would put a dead stop in the wrong place. */
export function readKilometreBetween(oneEnd: number, otherEnd: number): Reader<string> {
  const [from, to] = [Math.min(oneEnd, otherEnd), Math.max(oneEnd, otherEnd)]
  return (text) => {
    const typed = readKilometre(text)
    const stretch = typed.problem ? null : stretchOf(typed.value)
    const ends = { from: writeKm(from), to: writeKm(to) }
    if (stretch && (stretch.fromKm < from - STATION_MARGIN_KM || stretch.toKm > to + STATION_MARGIN_KM))
      return { ...typed, problem: phrase('typed.outsideSection', ends) }
    return stretch && (liesBelow(stretch, from) || stretch.fromKm > to)
      ? { ...typed, warning: phrase('typed.justOutside', ends) }
      : typed
  }
}

/** The masts of a kilometre stop short of the next one. */
export const liesBelow = ({ fromKm, toKm }: Stretch, km: number): boolean => fromKm < km && toKm <= km

export const kmPhrase = (km: string | null): Phrase =>
  km === null ? phrase('track.placeUnknown') : phrase('track.atKm', { km })
export const atKm = (km: string | null): string => say(kmPhrase(km))

/** Whether one typed kilometre only narrows another down. */
export function liesWithin(km: string | null, earlier: string | null): boolean {
  const [inner, outer] = [stretchOf(km ?? ''), stretchOf(earlier ?? '')]
  return inner !== null && outer !== null && inner.fromKm >= outer.fromKm && inner.toKm <= outer.toKm
}

/** The first mast of a typed kilometre, if it counts masts. */
export function mastOf(km: string): number | null {
  const [, mast] = /\/ ?(\d\d?)\b/.exec(km) ?? []
  return mast === undefined ? null : Number(mast)
}

/** Sorts typed kilometres into the order that a train meets them. Masts only break a tie within one kilometre. */
export function inOrderMet<Item extends { km: string }>(items: readonly Item[], rising: boolean): Item[] {
  const metAt = ({ km }: Item): number => (rising ? stretchOf(km)?.fromKm : stretchOf(km)?.toKm) ?? 0
  const mast = ({ km }: Item): number => mastOf(km) ?? 0
  return items.toSorted(
    (one, other) => (rising ? 1 : -1) * (metAt(one) - metAt(other) || mast(one) - mast(other)),
  )
}
