import { dateAndTimeOf, dayOf } from '../../../station/time'
import type { Division } from '../../division'
import { stationText } from '../page/words'
import { figuresOf, sidingRows, totalOf, type FigureRow, type Report } from './figures'
import { readMonth, type Month } from './month'
import type { Readable } from './readable'

const MEANINGS =
  'A trip counts in the month in which it left the station, and a rake in the month of its placing. Hours over free time are of rakes already released. What is struck out is not counted.'

function rowOf(station: Readable, { trips, stays, irregular, isCut }: Month): FigureRow {
  return {
    label: stationText(station),
    code: station.code,
    figures: figuresOf(trips, stays, irregular),
    upTo: isCut ? 'Too many to count in full' : dateAndTimeOf(station.asAt),
  }
}

export async function reportOnStations(
  { store, now }: Division,
  stations: Readable[],
  month: string,
): Promise<Report> {
  const rows: FigureRow[] = []
  for (const station of stations)
    rows.push(rowOf(station, await readMonth(store, station.code, month, dayOf(now()))))
  const total = { label: 'These stations', figures: totalOf(rows.map(({ figures }) => figures)) }
  return { month, each: 'Station', rows, total, notes: [MEANINGS] }
}

export async function reportOnSidings(
  { store, now }: Division,
  station: Readable,
  month: string,
): Promise<Report> {
  const read = await readMonth(store, station.code, month, dayOf(now()))
  const { label, figures, upTo = '' } = rowOf(station, read)
  return {
    month,
    each: 'Siding',
    rows: sidingRows(read),
    total: { label, figures },
    notes: [`Entries up to: ${upTo}.`, MEANINGS],
  }
}
