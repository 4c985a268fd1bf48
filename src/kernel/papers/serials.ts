import { dayOf, type Instant } from '../../station/time'
import { FIRST_SERIES, type Position, type Serials } from '../position'
import type { Fact, Recorded } from '../registry'

const SERIES = /^[A-Z]{1,2}$/

/** A to Z, then AA to ZZ. */
export const isLaterSeries = (series: string, than: string): boolean =>
  SERIES.test(series) && (series.length === than.length ? series > than : series.length > than.length)

export function seriesAfter(series: string): string {
  const [lead, last] = [series.slice(0, -1), series.slice(-1)]
  if (last !== 'Z') return lead + String.fromCharCode(last.charCodeAt(0) + 1)
  return `${lead ? seriesAfter(lead) : 'A'}A`
}

/**
 * Caution orders are numbered from 1 each year, for sidings and the main line together. Each year keeps its count, so
 * a wrong clock repeats no number. Nor does a later tablet, which puts its series in front.
 */
export function nextCautionNumber({ serials: { series, cautionOrders } }: Position, at: Instant): string {
  const year = dayOf(at).slice(0, 4)
  return `${series === FIRST_SERIES ? '' : `${series}-`}${(cautionOrders[year] ?? 0) + 1}/${year}`
}

const MEMO = /^([A-Z]{1,2})-M(\d+)$/

/** Memos of every kind share one count. `earlier` is how many the same entry has already numbered. */
export const nextMemoSerial = ({ serials: { series, memos = 0 } }: Position, earlier = 0): string =>
  `${series}-M${String(memos + earlier + 1).padStart(4, '0')}`

export const memoSerialsIn = (fact: Fact): string[] =>
  'papers' in fact ? fact.papers.flatMap((paper) => ('memoSerial' in paper && paper.memoSerial) || []) : []

/** The further on of two counts, so that no number is given twice. */
export function furthest(one: Serials, other: Serials): Serials {
  if (one.series !== other.series) return isLaterSeries(other.series, one.series) ? other : one
  const years = Object.entries(other.cautionOrders).filter(
    ([year, count]) => count > (one.cautionOrders[year] ?? 0),
  )
  const memos = Math.max(one.memos ?? 0, other.memos ?? 0)
  return {
    series: one.series,
    authorities: Math.max(one.authorities, other.authorities),
    ...(memos > 0 && { memos }),
    cautionOrders: { ...one.cautionOrders, ...Object.fromEntries(years) },
  }
}

/** The counts with which a series begins. Caution orders go by the year, and carry on. */
export const inSeries = ({ cautionOrders }: Serials, series: string): Serials => ({
  series,
  authorities: 0,
  cautionOrders,
})

/** Read from the papers and not counted, so that an entry lost to damage does not set the numbers back. */
export function serialsAfter({ serials, device }: Position, { fact }: Recorded): Serials {
  if (!('papers' in fact)) return serials
  return fact.papers.reduce((before, paper) => {
    const [, memoSeries, memo] = MEMO.exec(('memoSerial' in paper && paper.memoSerial) || '') ?? []
    if (memoSeries) return furthest(before, { ...inSeries(before, memoSeries), memos: Number(memo) })
    const [, count, year] = /(\d+)\/(\d+)$/.exec(('number' in paper && paper.number) || '') ?? []
    if (year) return { ...before, cautionOrders: { ...before.cautionOrders, [year]: Number(count) } }
    const [, series, number] =
      (!device && paper.kind === 'authority' && /^(\w+)-(\d+)$/.exec(paper.serial ?? '')) || []
    return series ? furthest(before, { ...inSeries(before, series), authorities: Number(number) }) : before
  }, serials)
}
