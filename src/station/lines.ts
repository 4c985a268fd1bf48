import type { Section, Setup } from './setup'

/** The station, or the id of the section that leads to the place. */
export type PlaceId = string
export const STATION: PlaceId = 'station'

/** One section, travelled in one direction. */
export interface Hop {
  sectionId: string
  from: PlaceId
  to: PlaceId
}

export const isOutward = (hop: Hop): boolean => hop.to === hop.sectionId
export const reversed = ({ sectionId, from, to }: Hop): Hop => ({ sectionId, from: to, to: from })

export function isPlace(setup: Setup, place: PlaceId): boolean {
  return place === STATION || setup.sections.some(({ id }) => id === place)
}

export function sectionOf(setup: Setup, sectionId: string): Section {
  const section = setup.sections.find(({ id }) => id === sectionId)
  if (!section) throw new Error(`The set-up has no section ${sectionId}`)
  return section
}

export function sectionsFrom(setup: Setup, place: PlaceId): Section[] {
  return setup.sections.filter(({ from }) => from === place)
}

/** The sections between the station and a place, nearest first. */
export function sectionsTo(setup: Setup, place: PlaceId): Section[] {
  if (place === STATION) return []
  const section = sectionOf(setup, place)
  return [...sectionsTo(setup, section.from), section]
}

/** A section and all that lie beyond it, each branch in turn. */
export function sectionsOnward(setup: Setup, sectionId: string): Section[] {
  const beyond = sectionsFrom(setup, sectionId).flatMap(({ id }) => sectionsOnward(setup, id))
  return [sectionOf(setup, sectionId), ...beyond]
}

/** A siding line goes by the id of its first section. */
export function lineOf(setup: Setup, place: PlaceId): string {
  return sectionsTo(setup, place)[0]?.id ?? STATION
}

export function hasSeveralSections(setup: Setup, place: PlaceId): boolean {
  return sectionsFrom(setup, lineOf(setup, place)).length > 0
}

export function hopsBetween(setup: Setup, from: PlaceId, to: PlaceId): Hop[] {
  const inward = sectionsTo(setup, from)
  const outward = sectionsTo(setup, to)
  const hop = ({ id, from }: Section): Hop => ({ sectionId: id, from, to: id })
  return [
    ...inward
      .filter((section) => !outward.includes(section))
      .map(hop)
      .map(reversed)
      .reverse(),
    ...outward.filter((section) => !inward.includes(section)).map(hop),
  ]
}

export function neighboursOf(setup: Setup, place: PlaceId): PlaceId[] {
  const beyond = sectionsFrom(setup, place).map(({ id }) => id)
  return place === STATION ? beyond : [sectionOf(setup, place).from, ...beyond]
}

export function isStopBoard(setup: Setup, place: PlaceId): boolean {
  return place !== STATION && sectionOf(setup, place).end === 'stop-board'
}

export function placeName(setup: Setup, place: PlaceId): string {
  return place === STATION ? setup.name : sectionOf(setup, place).name
}

export function sectionName(setup: Setup, sectionId: string): string {
  const { from, name } = sectionOf(setup, sectionId)
  return `${placeName(setup, from)} – ${name}`
}

/** A line is known by the sidings that it serves. */
export function lineName(setup: Setup, lineId: string): string {
  const ends = sectionsOnward(setup, lineId).filter(
    ({ id, end }) => end === 'siding' || sectionsFrom(setup, id).length === 0,
  )
  const names = ends.map(({ name }) => name)
  return names.length > 2 ? `${names.slice(0, 2).join(', ')} +${names.length - 2}` : names.join(', ')
}

export const sectionIdsOf = ({ sections }: Setup): string[] => sections.map(({ id }) => id)
