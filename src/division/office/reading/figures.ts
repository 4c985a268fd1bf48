import { turnRoundMinutes, type Trip } from '../../../procedures/pilots/public'
import { bySiding, type Stay } from '../../../procedures/rakes/public'
import type { Month } from './month'

/** Sums, so that the figures of several stations can be added. */
export interface Figures {
  trips: number
  /** Trips that have a turn-round, and the minutes of them all. */
  timed: number
  turnRound: number
  rakes: number
  /** Rakes whose time can be set against a free time, and their minutes over it. */
  judged: number
  over: number
  /** Null for a siding, since an irregularity is the station's. */
  irregular: number | null
}

const sum = (all: number[]): number => all.reduce((one, other) => one + other, 0)

export function figuresOf(trips: Trip[], stays: Stay[], irregular: number | null): Figures {
  const times = trips.flatMap((trip) => turnRoundMinutes(trip) ?? [])
  const totals = bySiding(stays, []).map((siding) => siding.totals)
  return {
    trips: trips.length,
    timed: times.length,
    turnRound: sum(times),
    rakes: sum(totals.map(({ rakes }) => rakes)),
    judged: sum(totals.map(({ rakes, uncounted }) => rakes - uncounted)),
    over: sum(totals.map(({ over }) => over ?? 0)),
    irregular,
  }
}

export function totalOf(all: Figures[]): Figures {
  const total = figuresOf([], [], 0)
  for (const key of Object.keys(total) as (keyof Figures)[]) total[key] = sum(all.map((one) => one[key] ?? 0))
  return total
}

export interface FigureRow {
  label: string
  figures: Figures
  /** The station's code, where the row is a station's. */
  code?: string
  /** How far its entries reach. */
  upTo?: string
}

export function sidingRows({ trips, stays }: Month): FigureRow[] {
  const names = new Map([...trips, ...stays].map(({ sidingId, siding }) => [sidingId, siding]))
  const rows = [...names].map(([id, label]) => {
    const isHere = ({ sidingId }: Trip | Stay): boolean => sidingId === id
    return { label, figures: figuresOf(trips.filter(isHere), stays.filter(isHere), null) }
  })
  return rows.sort((one, other) => one.label.localeCompare(other.label))
}

export const MEASURE_KEYS = ['trips', 'turnRound', 'rakes', 'over', 'irregular'] as const
export type MeasureKey = (typeof MEASURE_KEYS)[number]

export interface Measure {
  name: string
  short: string
  /** Null where there is nothing to measure, which is not the same as 0. */
  of: (figures: Figures) => number | null
}

export const MEASURES: Record<MeasureKey, Measure> = {
  trips: { name: 'Trips', short: 'Trips', of: ({ trips }) => trips },
  turnRound: {
    name: 'Average turn-round, minutes',
    short: 'Turn-round',
    of: ({ timed, turnRound }) => (timed > 0 ? Math.round(turnRound / timed) : null),
  },
  rakes: { name: 'Rakes placed', short: 'Rakes', of: ({ rakes }) => rakes },
  over: {
    name: 'Hours over free time',
    short: 'Over free time',
    of: ({ judged, over }) => (judged > 0 ? Math.round((over / 60) * 100) / 100 : null),
  },
  irregular: { name: 'Irregularities', short: 'Irregularities', of: ({ irregular }) => irregular },
}

export interface Report {
  month: string
  /** What each row is. */
  each: 'Station' | 'Siding'
  rows: FigureRow[]
  total: FigureRow
  notes: string[]
}
