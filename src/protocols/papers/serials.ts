import { dayOf, type Instant } from '../../station/time'
import type { Recorded } from '../facts'
import type { Position } from '../position'

/** The series of a station's first tablet. */
export const FIRST_SERIES = 'A'
export const SERIES = /^[A-Z]{1,2}$/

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

export function serialsAfter({ serials }: Position, { fact }: Recorded): Position['serials'] {
  if (!('papers' in fact)) return serials
  const issued = fact.papers.filter((paper) => paper.kind === 'authority' && paper.serial !== null).length
  const cautionOrders = { ...serials.cautionOrders }
  for (const paper of fact.papers) {
    const [, count, year] = /(\d+)\/(\d+)$/.exec(('number' in paper && paper.number) || '') ?? []
    if (year) cautionOrders[year] = Number(count)
  }
  return { ...serials, authorities: serials.authorities + issued, cautionOrders }
}
