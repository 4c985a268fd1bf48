// A rake in words. The board, Control's position and the declaration all use these, so they cannot differ.

import type { Position } from '../../kernel/position'
import { inEnglish, phrase, sentences, type Phrase, type Words } from '../../messages/phrase'
import { isPlace, placeName, STATION, type PlaceId } from '../../station/lines'
import type { Setup } from '../../station/setup'
import { dateAndTimeOf, dayOf, timeSeenFrom, type Instant } from '../../station/time'
import { pilotName } from '../pilots/public'
import { isUnknown, minutesOver, placesForRakes, standsInSiding } from './rake'
import type { Rake, RakeParticulars } from './state'

export const nameOfPlace = (setup: Setup, place: PlaceId): string =>
  isPlace(setup, place) ? placeName(setup, place) : place

export function loadOf({ count, wagonType, load, commodity, sick }: Omit<RakeParticulars, 'wagons'>): Phrase {
  const plain = phrase('rake.wagons', { count, wagonType, load: phrase(`rake.load.${load}`) })
  const full = commodity === '' ? plain : phrase('rake.with', { wagons: plain, more: commodity })
  return sick ? phrase('rake.with', { wagons: full, more: phrase('rake.sick') }) : full
}

/** Its wagons as a load slip lists them. */
export const wagonLines = ({ wagons, details }: RakeParticulars): string[] =>
  wagons.map((number) => `${number} ${details?.[number] ?? ''}`.trim())

export const titleOf = (rake: RakeParticulars): Phrase =>
  phrase('rake.named', { name: rake.name, wagons: loadOf(rake) })

const durationOf = (minutes: number): Phrase =>
  phrase('trips.duration', { hours: Math.floor(minutes / 60), minutes: minutes % 60 })

/** With no `now`, every time has its date. */
export function stateOf({ setup, pilots }: Position, rake: Rake, now?: Instant): Phrase {
  const when = (at: Instant): string => (now ? timeSeenFrom(dayOf(now), at) : dateAndTimeOf(at))
  const { at, since, doubt, placedAt, releasedAt, stay } = rake
  const pilot = pilots.find(({ id }) => id === rake.pilotId)
  if (at === null) {
    if (!pilot) return phrase('rake.is.unknown', { pilot: doubt?.pilot ?? rake.pilot })
    const values = { pilot: pilotName(pilot), place: nameOfPlace(setup, pilot.boundFor) }
    return sentences(phrase('rake.is.withPilot', values), pilot.doubtAt !== null && phrase('rake.is.short'))
  }
  return sentences(
    at === STATION
      ? phrase(stay === null ? 'rake.is.arrived' : 'rake.is.drawnOut', {
          time: when(since),
          siding: rake.siding,
        })
      : placedAt === null
        ? phrase('rake.is.placedUntimed')
        : phrase('rake.is.placed', { time: when(placedAt) }),
    at !== STATION && releasedAt !== null && phrase('rake.is.released', { time: when(releasedAt) }),
    pilot && phrase('rake.is.booked', { pilot: pilotName(pilot) }),
    doubt && phrase('rake.is.inDoubt', { pilot: doubt.pilot }),
  )
}

/** The clock runs from placing to release. */
export function clockOf(rake: Rake, now: Instant): { text: Phrase; isOver: boolean } | null {
  const isRunning = rake.releasedAt === null
  const over = standsInSiding(rake) ? minutesOver(rake, rake.releasedAt ?? now) : null
  if (over === null) return null
  if (over > 0) return { text: phrase('rake.clock.over', { time: durationOf(over) }), isOver: true }
  const text = isRunning
    ? phrase('rake.clock.left', { time: durationOf(Math.abs(over)) })
    : phrase('rake.clock.within')
  return { text, isOver: false }
}

export function declared(position: Position, rake: Rake): Phrase {
  const values = { rake: titleOf(rake), state: stateOf(position, rake) }
  return rake.at === null
    ? phrase('declare.rake', values)
    : phrase('declare.rakeAt', { ...values, place: nameOfPlace(position.setup, rake.at) })
}

export interface Group {
  heading: string
  rakes: Rake[]
}

/** The station, each siding, then those on the move and those whose place is unknown. */
export function groupsOf({ setup, rakes }: Position, words: Words = inEnglish): Group[] {
  const places = [...new Set([...placesForRakes(setup), ...rakes.flatMap(({ at }) => at ?? [])])]
  return [
    ...places.map((place) => ({
      heading: nameOfPlace(setup, place),
      rakes: rakes.filter(({ at }) => at === place).sort((one, other) => one.since - other.since),
    })),
    {
      heading: words(phrase('rake.withPilots')),
      rakes: rakes.filter((rake) => rake.at === null && !isUnknown(rake)),
    },
    { heading: words(phrase('rake.placeUnknown')), rakes: rakes.filter(isUnknown) },
  ].filter((group) => group.rakes.length > 0)
}

interface ControlPosition {
  head: string
  groups: { heading: string; lines: { title: string; state: string; clock: ReturnType<typeof clockOf> }[] }[]
  foot: string[]
}

/** What is read out to Control. The screen and the copied text are both made from it. */
export function positionFor(position: Position, now: Instant, words: Words = inEnglish): ControlPosition {
  const { setup, rakes } = position
  const without = placesForRakes(setup).filter((place) => !rakes.some(({ at }) => at === place))
  const places = without.map((place) => placeName(setup, place)).join(', ')
  const wagons = rakes.reduce((sum, { count }) => sum + count, 0)
  return {
    head: words(
      phrase('rake.control.head', { station: setup.name, code: setup.code, time: dateAndTimeOf(now) }),
    ),
    groups: groupsOf(position, words).map((group) => ({
      heading: group.heading,
      lines: group.rakes.map((rake) => ({
        title: words(titleOf(rake)),
        state: words(stateOf(position, rake, now)),
        clock: clockOf(rake, now),
      })),
    })),
    foot: [
      ...(places ? [words(phrase('rake.control.none', { places }))] : []),
      words(phrase('rake.control.total', { rakes: rakes.length, wagons })),
    ],
  }
}

export function positionText(
  position: Position,
  now: Instant,
  practice: boolean,
  words: Words = inEnglish,
): string {
  const { head, groups, foot } = positionFor(position, now, words)
  const places = groups.map(({ heading, lines }) =>
    [
      heading,
      ...lines.map(
        ({ title, state, clock }, index) =>
          `${index + 1}. ${title}. ${state}${clock ? ` (${words(clock.text)})` : ''}`,
      ),
    ].join('\n'),
  )
  return [...(practice ? [words(phrase('mark.practice'))] : []), head, ...places, ...foot].join('\n\n')
}
