import { inEnglish, phrase, type Phrase } from '../messages/phrase'
import { reader, type Reader } from './typed'

/** Where a typed kilometre may lie. Masts are not evenly spaced, so "245/12" is anywhere in kilometre 245. */
export interface Stretch {
  fromKm: number
  toKm: number
}

/** Three digits after the stroke are metres. Anything else there is a mast, such as 12, 1A or 1001. */
const isMast = (part: string): boolean => !/^\d{3}$/.test(part)

function stretchOfOne(text: string): Stretch | null {
  const [, whole, metres, mast] =
    /^(\d{1,4})(?:\.(\d{1,3})|\/([a-z]{0,2}\d{1,4}[a-z]{0,2}))?$/i.exec(text) ?? []
  if (whole === undefined) return null
  if (mast && isMast(mast)) return { fromKm: Number(whole), toKm: Number(whole) + 1 }
  const km = Number(`${whole}.${metres ?? mast ?? ''}`)
  return { fromKm: km, toKm: km }
}

/** The name of a line, such as "(DN)", "on UP main" or "3rd line". It is printed, but says nothing of the place. */
const LINE_NAME =
  /\([^\d)]*\b(?:line|up|dn|down)\b[^\d)]*\)|(?<![a-z])(?:(?:[a-z]{3,} )?line(?:s|[ -]?\d(?![\d./]))?|up|dn|down|on|the|both|main|loop|middle|road|slow|fast|chord|goods|l-?\d(?![\d./])|[ms]\/?l)(?![a-z])\.?|(?<![\d./])\d(?:st|nd|rd|th)\b|अप|डाउन|लाइन/gi

/** Only the figures, with a dash between the ends of a range. */
const figuresOf = (km: string): string =>
  km
    .replace(LINE_NAME, '#')
    .replace(/#(?:[ &/,-]|and)*(?=#)/gi, '')
    .replace(/^[ #()]*#[ ),:-]*|[ ,(-]*#[ #().]*$/g, '')
    .replace(/(?<![a-z])to(?![a-z])/gi, '-')
    .replace(/[#()[\]]/g, ' ')
    .trim()
    .replace(/(?<=\/ ?[a-z]{1,2}) ?- ?(?=\d)/gi, '')
    .replace(/ ?- ?(?=[a-z]\b)/gi, '')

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

const figureIn = (mast: string): number => Number(mast.replace(/\D/g, ''))

/** What a bare number after the dash may stand for: the 14 of "245/12-14" is a mast, but the 247 of "245/12-247" may not be. */
function endsMeantBy(first: string, bare: string): string[] {
  const [whole = '', mark, part = ''] = first.split(/([./])/)
  if (!mark) return [bare]
  const [km, from, to] = [Number(whole), figureIn(part), figureIn(bare)]
  const [within, next] = [`${whole}${mark}${bare}`, `${km + 1}${mark}${bare}`]
  const asKilometre = !/\D/.test(bare) && to !== km && Math.abs(to - km) <= LONGEST_RANGE_KM ? [bare] : []
  if (mark === '.') return to === km + 1 ? [bare] : [within, bare]
  const masts = isMast(part)
  if (masts !== isMast(bare)) return [within, asKilometre[0] ?? next]
  const nearBy = Math.abs(to - km) <= 2 || to > 999 ? asKilometre : []
  if (!masts) return [within, ...(to < from ? [next] : []), ...nearBy]
  if (Math.abs(to - from) <= NEIGHBOURING_MASTS) return [within]
  // Four-digit masts are a series of their own, and "1021-23" leaves out what the two ends share.
  const fall = from > 999 && to < 100 ? (from % 100) - to : from - to
  return [within, ...(fall > USUAL_MASTS ? [next] : []), ...nearBy]
}

/** Each way in which a typed kilometre can be read. None means that it is not one. */
function readingsOf(km: string): Stretch[] {
  const [first = '', second, ...more] = figuresOf(km).replaceAll(' ', '').split('-')
  const start = stretchOfOne(first)
  if (!start || more.length > 0) return []
  if (second === undefined) return [start]
  const ends = /^[a-z]*\d+[a-z]*$/i.test(second) ? endsMeantBy(first, second) : [second]
  return ends.flatMap((end) => stretchOfOne(end) ?? []).map((end) => hullOf([start, end]))
}

/** Covers every reading, since the books may hold a range that is no longer accepted. */
export function stretchOf(km: string): Stretch | null {
  const readings = readingsOf(km)
  return readings.length > 0 ? hullOf(readings) : null
}

const UNIT = /(?<![a-z])(?:kilo ?met(?:er|re)s?|k\.? ?m\.?s?)(?![a-z])\.?|किलोमीटर|कि\.? ?मी\.?/gi

/** Working rules name the place that kilometres are counted from: "118.460 km from CSMT", or "(F/CSMT)". */
const ORIGIN = /(?<=\d.*)\(?\b(?:from |ex\.? |f\/)[a-z]{2,}\)?\.?$/i
/** What stands at the place, or what its figure is called. */
const POST = /\b(?:ohe|masts?|poles?|posts?|[te]\.?p|chainage|ch|location)(?![a-z])[.:]*/gi

/** Papers put "km" before the place, so its unit and the words that lead up to it are left out. */
const asPrinted = (text: string): string =>
  text
    .replace(ORIGIN, '')
    .replace(POST, ' ')
    .replace(/(?<=\d ?)\\/g, '/')
    .replace(UNIT, '§')
    .replace(/(?<!\d ?)§[ .:-]*|§/g, ' ')
    .replace(/^\s*between\b(.*\d.*?)(?:and|&)(?=\s*\d)/i, '$1 to ')
    .replace(/(?<![a-z])(?:up ?to|till)(?![a-z])|से|~/gi, ' to ')
    .replace(/\b(?:from|at|between|no)\b\.?|तक|\(\s*\)/gi, ' ')
    .replace(/(\d) ?\+ ?(?=\d{3}\b)/g, '$1/')
    .replace(/^[ :]+|[ .,]+$/g, '')
    .replace(/ +/g, ' ')

/** Keeps the kilometre as typed, for printing. */
export const readKilometre: Reader<string> = reader('', (text) => {
  const value = asPrinted(text)
  // Closed up, "39/9 10" would be a point that nobody meant.
  if (/\d[a-z]?(?: +|,| ?(?:, |&|and|or) ?)\d/i.test(figuresOf(value)))
    return { value, problem: phrase('typed.figuresApart') }
  const stretch = stretchOf(value)
  if (!stretch) {
    const [word] = /\d/.test(value) ? (/[\p{L}\p{M}]{3,}/u.exec(figuresOf(value)) ?? []) : []
    return { value, problem: word ? phrase('typed.kilometreWord', { word }) : phrase('typed.kilometre') }
  }
  if (stretch.toKm - stretch.fromKm > LONGEST_RANGE_KM)
    return { value, problem: phrase('typed.range', { most: LONGEST_RANGE_KM }) }
  const [one, other] = readingsOf(value).map(({ fromKm, toKm }) =>
    phrase('typed.reading', { from: writeKm(fromKm), to: writeKm(toKm) }),
  )
  return one && other ? { value, problem: phrase('typed.twoReadings', { one, other }) } : { value }
})

/** A worked-out kilometre, to the metre. */
export const writeKm = (km: number): string => km.toFixed(3)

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
export const atKm = (km: string | null): string => inEnglish(kmPhrase(km))

/** Whether one typed kilometre only narrows another down. */
export function liesWithin(km: string | null, earlier: string | null): boolean {
  const [inner, outer] = [stretchOf(km ?? ''), stretchOf(earlier ?? '')]
  return inner !== null && outer !== null && inner.fromKm >= outer.fromKm && inner.toKm <= outer.toKm
}

/** The first mast of a typed kilometre, if it counts masts. */
export function mastOf(km: string): number | null {
  const mast = figuresOf(km)
    .replaceAll(' ', '')
    .match(/(?<=\/)\w+/g)
    ?.find(isMast)
  return mast === undefined ? null : figureIn(mast)
}

/** Sorts typed kilometres into the order that a train meets them. Masts only break a tie within one kilometre. */
export function inOrderMet<Item extends { km: string }>(items: readonly Item[], rising: boolean): Item[] {
  const metAt = ({ km }: Item): number => (rising ? stretchOf(km)?.fromKm : stretchOf(km)?.toKm) ?? 0
  const mast = ({ km }: Item): number => mastOf(km) ?? 0
  return items.toSorted(
    (one, other) => (rising ? 1 : -1) * (metAt(one) - metAt(other) || mast(one) - mast(other)),
  )
}
