// The month's statement: a row for each stay of a rake in a siding.

import { dayOf, minutesBetween, type Instant } from '../../station/time'
import type { FiledRakes, RakeValues } from './filed'
import { minutesOver } from './rake'

export interface Stay extends RakeValues {
  /** As it was placed. The rest is as it last stood. */
  placedAs: RakeValues
  /** When the stay was first known, for one whose placing has no time. */
  begunAt: Instant
  leftAt: Instant | null
  /** The stay that it was split from, and the one that it was joined to. */
  partOf?: Stay
  joinedTo?: Stay
  /** Nothing more can be entered for it. */
  isClosed: boolean
}

/** Reads lines, in the journal's order, into stays. */
export function staysFrom(lines: readonly FiledRakes[]): Stay[] {
  const stays: Stay[] = []
  const known = new Map<number, RakeValues>()
  const latest = new Map<number, Stay>()
  for (const { at, rakes } of lines)
    for (const { id, changed, whole, partOf, joinedTo, leftAt } of rakes) {
      const was = known.get(id) ?? whole
      if (!was) continue
      const rake = { ...was, ...changed }
      known.set(id, rake)
      let stay = latest.get(id)
      if (rake.stay !== null && rake.stay !== stay?.stay) {
        if (stay) stay.isClosed = true
        const parent = partOf === undefined ? undefined : latest.get(partOf)
        const from = parent?.partOf ?? parent
        stay = {
          ...rake,
          placedAs: rake,
          begunAt: from?.begunAt ?? at,
          leftAt: null,
          partOf: from,
          isClosed: false,
        }
        stays.push(stay)
        latest.set(id, stay)
      }
      if (!stay) continue
      Object.assign(stay, rake)
      if (leftAt !== undefined) Object.assign(stay, { leftAt, isClosed: true })
      if (joinedTo !== undefined) Object.assign(stay, { joinedTo: latest.get(joinedTo), isClosed: true })
    }
  return stays.map(completed)
}

/** A part was placed with its rake, and a joined rake goes on with the one that took it in. */
function completed(stay: Stay): Stay {
  const { partOf, joinedTo } = stay
  if (partOf) Object.assign(stay, { arrivedAt: partOf.arrivedAt, placedAt: partOf.placedAt })
  if (!joinedTo) return stay
  const host = completed(joinedTo)
  if (host.sidingId === stay.sidingId && stay.drawnAt === null) {
    stay.releasedAt ??= host.releasedAt
    stay.drawnAt = host.drawnAt
  }
  return Object.assign(stay, { leftAt: host.leftAt, isClosed: host.isClosed })
}

const startOfStay = ({ placedAt, begunAt }: Stay): Instant => placedAt ?? begunAt

export const placedIn = (month: string, stays: readonly Stay[]): Stay[] =>
  stays.filter((stay) => dayOf(startOfStay(stay)).startsWith(month))

/** From placing to release. */
export function minutesTaken({ placedAt, releasedAt }: Stay): number | null {
  const minutes = placedAt === null || releasedAt === null ? -1 : minutesBetween(placedAt, releasedAt)
  return minutes < 0 ? null : minutes
}

export function minutesOverFree(stay: Stay): number | null {
  const over = minutesOver(stay, stay.releasedAt)
  return over === null ? null : Math.max(0, over)
}

export interface SidingStatement {
  id: string
  siding: string
  stays: Stay[]
  /** A rake that was split counts once, by the part that took longest. */
  totals: { rakes: number; wagons: number; taken: number | null; over: number | null; uncounted: number }
}

function totalsOf(stays: Stay[]): SidingStatement['totals'] {
  const rakes = stays.filter(({ partOf }) => !partOf)
  const longest = (minutesOf: (stay: Stay) => number | null): number[] =>
    rakes.flatMap((rake) => {
      const parts = stays.filter((one) => one === rake || (one.partOf === rake && !one.sick))
      const minutes = parts.flatMap((part) => minutesOf(part) ?? [])
      return minutes.length > 0 ? Math.max(...minutes) : []
    })
  const sum = (all: number[]): number | null =>
    all.length > 0 ? all.reduce((one, other) => one + other) : null
  const over = longest(minutesOverFree)
  return {
    rakes: rakes.length,
    wagons: sum(rakes.map(({ placedAs }) => placedAs.count)) ?? 0,
    taken: sum(longest(minutesTaken)),
    over: sum(over),
    uncounted: rakes.length - over.length,
  }
}

/** A siding since removed from the set-up keeps its statement. */
export function bySiding(all: Stay[], sidings: readonly { id: string; name: string }[]): SidingStatement[] {
  const ids = new Set([...sidings.map(({ id }) => id), ...all.map(({ sidingId }) => sidingId)])
  return [...ids].flatMap((id) => {
    const stays = all
      .filter(({ sidingId }) => sidingId === id)
      .sort((one, other) => startOfStay(one) - startOfStay(other))
    const siding = stays.at(-1)?.siding
    return siding === undefined ? [] : { id, siding, stays, totals: totalsOf(stays) }
  })
}
