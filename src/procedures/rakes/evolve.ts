import type { Entered, Evolve } from '../../kernel/effects'
import type { Position } from '../../kernel/position'
import { STATION } from '../../station/lines'
import { put } from '../../station/setup'
import { STORED } from '../../station/stored'
import type { RakeFact, Where } from './facts'
import { booked, isUnderWay, lost, putDown, setOff } from './moves'
import { findRake, hasWagon, standsInSiding } from './rake'
import type { Rake } from './state'

const UNPLACED = {
  at: null,
  pilotId: null,
  pilot: '',
  doubt: null,
  stay: null,
  sidingId: '',
  siding: '',
  freeHours: null,
  placedAt: null,
  releasedAt: null,
  drawnAt: null,
} as const

function withPilot(rake: Rake, pilotId: number, { pilots }: Position): Rake {
  const pilot = pilots.find(({ id }) => id === pilotId)
  if (!pilot) return { ...lost(rake), doubt: null }
  const [taken, isHere] = [booked(rake, pilot), pilot.at === rake.at]
  if (isHere && !isUnderWay(pilot)) return taken
  return setOff(taken, isHere && pilot.phase === 'running' ? pilot.since : null)
}

const located = (rake: Rake, where: Where, entered: Entered): Rake =>
  'place' in where
    ? putDown(rake, where.place, entered.happenedAt, entered)
    : withPilot(rake, where.pilotId, entered.position)

const amend =
  <Of extends RakeFact & { rakeId: number }>(change: (rake: Rake, entered: Entered<Of>) => Rake) =>
  (entered: Entered<Of>): Partial<Position> => {
    const rake = findRake(entered.position, entered.fact.rakeId)
    return rake ? { rakes: put(entered.position.rakes, change(rake, entered)) } : {}
  }

const both = (one: string, other: string): string =>
  [...new Set([one, other].flatMap((text) => text.split('+')).filter(Boolean))]
    .join('+')
    .slice(0, STORED.name)

export const EVOLVE: Evolve<RakeFact> = {
  rakeEntered(entered) {
    const { position, fact, number: id, happenedAt } = entered
    const arrivedAt = 'place' in fact.where && fact.where.place === STATION ? happenedAt : null
    const rake = { ...fact.rake, ...UNPLACED, id, since: happenedAt, arrivedAt }
    return { rakes: [...position.rakes, located(rake, fact.where, entered)] }
  },
  rakeLocated: amend((rake, entered) => located(rake, entered.fact.where, entered)),
  rakeTaken: amend((rake, entered) => {
    if (!rake.doubt) return rake
    const { pilotId, pilot, leftAt, reached } = rake.doubt
    if (reached) return putDown({ ...setOff(rake, leftAt), pilot }, reached.place, reached.at, entered)
    return withPilot(leftAt === null ? rake : setOff(rake, leftAt), pilotId, entered.position)
  }),
  rakeTimed: amend((rake, { fact: { which }, happenedAt }) => ({
    ...rake,
    [`${which}At`]: happenedAt,
    ...(which === 'placed' && standsInSiding(rake) && { since: happenedAt }),
  })),
  rakeReleased: amend((rake, { fact: { name, load, commodity }, happenedAt }) => ({
    ...rake,
    name: name ?? rake.name,
    load,
    commodity,
    releasedAt: happenedAt,
  })),
  rakeChanged: amend((rake, { fact }) => ({ ...rake, ...fact.rake })),
  rakeSplit({ position, fact: { rakeId, name, count, wagons, sick }, number: id }) {
    const whole = findRake(position, rakeId)
    if (!whole) return {}
    const rest = {
      ...whole,
      count: Math.max(1, whole.count - count),
      wagons: wagons.length > 0 ? whole.wagons.filter((wagon) => !hasWagon(wagons, wagon)) : [],
    }
    const part = { ...whole, id, name, count, wagons, sick, pilotId: null }
    return { rakes: [...put(position.rakes, rest), part] }
  },
  rakesJoined({ position, fact: { rakeId, otherId, name } }) {
    const [one, other] = [findRake(position, rakeId), findRake(position, otherId)]
    if (!one || !other) return {}
    const joined: Rake = {
      ...one,
      name,
      count: one.count + other.count,
      wagonType: both(one.wagonType, other.wagonType),
      commodity: both(one.commodity, other.commodity),
      load: one.load === other.load ? one.load : 'mixed',
      wagons: one.wagons.length > 0 && other.wagons.length > 0 ? [...one.wagons, ...other.wagons] : [],
      ...(other.details && { details: { ...one.details, ...other.details } }),
      ...(one.pilotId === null && other.pilotId !== null && { pilotId: other.pilotId, pilot: other.pilot }),
    }
    return { rakes: put(position.rakes, joined).filter(({ id }) => id !== otherId) }
  },
  rakeLeft: ({ position, fact }) => ({ rakes: position.rakes.filter(({ id }) => id !== fact.rakeId) }),
}

/** A new figure for free time applies to the rakes whose clock is still running. */
export function rakesUnder(_: Position, { setup, rakes }: Position): Partial<Position> {
  return {
    rakes: rakes.map((rake) => {
      const siding = setup.sections.find(({ id }) => id === rake.at)
      if (!siding) return rake
      const freeHours = rake.releasedAt === null ? (siding.freeHours ?? null) : rake.freeHours
      return { ...rake, siding: siding.name, freeHours }
    }),
  }
}
