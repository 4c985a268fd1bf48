import * as z from 'zod/mini'
import type { Entered } from '../../../kernel/effects'
import { STATION } from '../../../station/lines'
import { minutesBetween, type Instant } from '../../../station/time'
import { pilotBefore } from '../decide'
import { pilotName } from '../pilot'

const timed = z.object({ pilotId: z.int(), at: z.number() })

const tripStep = z.discriminatedUnion('step', [
  z.extend(timed, { step: z.literal('left'), pilot: z.string(), sidingId: z.string(), siding: z.string() }),
  z.extend(timed, { step: z.literal(['home', 'takenBack']) }),
  /** Each row copied from paper may be a pilot of its own, so a trip's rows are matched by their engine. */
  z.extend(timed, { step: z.literal('copied'), engine: z.string() }),
  z.extend(timed, { step: z.literal('coupled'), to: z.int() }),
])
export type TripStep = z.infer<typeof tripStep>
export const tripStepSchema: z.ZodMiniType<TripStep> = tripStep

/** What an entry says of a trip out of the station and back. */
export function tripStepsOf(entered: Entered): TripStep[] {
  const { position: before, fact, happenedAt: at } = entered
  if (!('pilotId' in fact) || fact.type === 'entryCorrected') return []
  const { pilotId } = fact
  const pilot = pilotBefore({ ...entered, fact })
  const left = (sidingId: string, leftAt = at): TripStep[] => {
    const siding = before.setup.sections.find(({ id }) => id === sidingId)?.name
    return siding ? [{ step: 'left', pilotId, at: leftAt, pilot: pilotName(pilot), sidingId, siding }] : []
  }
  switch (fact.type) {
    case 'pilotLeft':
      return pilot.at === STATION ? left(pilot.boundFor) : []
    case 'moveRecorded':
      if (fact.from === STATION) return fact.to === null ? [] : left(fact.to)
      return fact.copied ? [{ step: 'copied', pilotId, at, engine: pilot.engine }] : []
    case 'pilotArrived':
    case 'lineExamined': {
      // If its leaving was never reported, the trip runs from its authority.
      const unreported = pilot.at === STATION && pilot.phase === 'authorised'
      const begun = unreported ? left(pilot.boundFor, ('leftAt' in fact && fact.leftAt) || pilot.since) : []
      return fact.place === STATION ? [...begun, { step: 'home', pilotId, at }] : begun
    }
    case 'arrivalTakenBack':
      return [{ step: 'takenBack', pilotId, at }]
    case 'pilotsCoupled':
      return [{ step: 'coupled', pilotId: fact.attached, at, to: pilotId }]
    default:
      return []
  }
}

export interface Trip {
  pilot: string
  sidingId: string
  siding: string
  leftAt: Instant
  /** Null until it is home. */
  homeAt: Instant | null
}

/** Reads steps, in the journal's order, into trips. A pilot that was coupled to another comes home with it. */
export function tripsFrom(steps: readonly TripStep[]): Trip[] {
  const trips: Trip[] = []
  const carried = new Map<number, Trip[]>()
  const engines = new Map<number, string>()
  const homeOnPaper = new Map<number, Instant | null>()
  for (const trip of steps) {
    const { at } = trip
    const own = carried.get(trip.pilotId) ?? []
    if (trip.step === 'coupled') carried.set(trip.to, [...(carried.get(trip.to) ?? []), ...own])
    else if (trip.step === 'copied') engines.set(trip.pilotId, trip.engine)
    else if (trip.step !== 'left') {
      const homeAt = trip.step === 'home' ? at : null
      for (const one of own) one.homeAt = homeAt
      if (own.length === 0) homeOnPaper.set(trip.pilotId, homeAt)
    } else if (own.length === 0) {
      const begun = {
        pilot: trip.pilot,
        sidingId: trip.sidingId,
        siding: trip.siding,
        leftAt: at,
        homeAt: null,
      }
      trips.push(begun)
      carried.set(trip.pilotId, [begun])
    }
  }
  const inOrder = trips.toSorted((one, other) => one.leftAt - other.leftAt)
  for (const [pilotId, engine] of engines) {
    const homeAt = homeOnPaper.get(pilotId)
    const trip =
      homeAt && inOrder.findLast(({ pilot, leftAt }) => leftAt < homeAt && pilot.endsWith(` ${engine}`))
    if (trip) trip.homeAt ??= homeAt
  }
  return trips
}

/** From leaving the station to arriving back complete. Null if it is not back, or a wrong clock spoils the times. */
export function turnRoundMinutes({ leftAt, homeAt }: Trip): number | null {
  return homeAt === null || homeAt < leftAt ? null : minutesBetween(leftAt, homeAt)
}

export interface SidingMonth {
  siding: string
  trips: Trip[]
  minutes: { shortest: number; average: number; longest: number } | null
}

export function bySiding(all: Trip[], sidings: readonly { id: string; name: string }[]): SidingMonth[] {
  const names = new Map([
    ...sidings.map(({ id, name }) => [id, name] as const),
    ...all.map(({ sidingId, siding }) => [sidingId, siding] as const),
  ])
  return [...names].map(([id, siding]) => {
    const trips = all
      .filter(({ sidingId }) => sidingId === id)
      .sort((one, other) => one.leftAt - other.leftAt)
    const times = trips.flatMap((trip) => turnRoundMinutes(trip) ?? [])
    const average = Math.round(times.reduce((sum, time) => sum + time, 0) / times.length)
    const minutes = { shortest: Math.min(...times), average, longest: Math.max(...times) }
    return { siding, trips, minutes: times.length > 0 ? minutes : null }
  })
}
