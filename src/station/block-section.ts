import * as z from 'zod/mini'
import { inEnglish, phrase, type Phrase } from '../messages/phrase'
import { DIRECTIONS, type BlockSection, type NamedLine, type Setup } from './setup'

/** A train's way through a block section, as seen from this station. */
export const HEADINGS = ['outward', 'inward'] as const
export type Heading = (typeof HEADINGS)[number]

/** One line of a block section: `up`, `down`, or the id of a named one. A single line has no `line`. */
const runningLine = z.object({ blockSectionId: z.string(), line: z.nullable(z.string()) })
export type RunningLine = z.infer<typeof runningLine>
export const runningLineSchema: z.ZodMiniType<RunningLine> = runningLine

export function blockSectionOf({ blockSections }: Setup, id: string): BlockSection {
  const found = blockSections.find((section) => section.id === id)
  if (!found) throw new Error(`No block section ${id} is in the set-up`)
  return found
}

interface Line {
  id: string | null
  name: Phrase
  worked: NamedLine['worked']
}

export function linesIn({ lines, named = [], outward }: BlockSection): Line[] {
  if (lines === 'named')
    return named.map(({ id, name, worked }) => ({ id, worked, name: phrase('verbatim', { text: name }) }))
  if (lines === 'single') return [{ id: null, worked: 'both', name: phrase('line.single') }]
  return DIRECTIONS.map((id) => ({
    id,
    worked: id === outward ? 'outward' : 'inward',
    name: phrase(`line.${id}`),
  }))
}

export const lineIn = (setup: Setup, { blockSectionId, line }: RunningLine): Line | undefined =>
  linesIn(blockSectionOf(setup, blockSectionId)).find(({ id }) => id === line)

export function runningLinesOf({ blockSections }: Setup): RunningLine[] {
  return blockSections.flatMap((section) =>
    linesIn(section).map(({ id }) => ({ blockSectionId: section.id, line: id })),
  )
}

export const keyOf = ({ blockSectionId, line }: RunningLine): string =>
  `${blockSectionId}~${line ?? 'single'}`
export const isSameLine = (one: RunningLine, other: RunningLine): boolean => keyOf(one) === keyOf(other)

export const isRunningLine = (setup: Setup, on: RunningLine): boolean =>
  runningLinesOf(setup).some((line) => isSameLine(line, on))

/** The ways that trains ordinarily run on a line. */
export function headingsOn(setup: Setup, on: RunningLine): readonly Heading[] {
  const { worked = 'both' } = lineIn(setup, on) ?? {}
  return worked === 'both' ? HEADINGS : [worked]
}

/** Such a line is closed from both ends, as a single line is (Reading 29). */
export const isWorkedBothWays = (setup: Setup, on: RunningLine): boolean => headingsOn(setup, on).length > 1

export interface Journey {
  from: string
  to: string
  fromKm: number
  toKm: number
  /** 1 where kilometres rise on the way, -1 where they fall. */
  sign: 1 | -1
}

export function journeyOver(setup: Setup, { blockSectionId }: RunningLine, heading: Heading): Journey {
  const { neighbour, stationKm, neighbourKm } = blockSectionOf(setup, blockSectionId)
  const ends =
    heading === 'outward'
      ? { from: setup.name, to: neighbour, fromKm: stationKm, toKm: neighbourKm }
      : { from: neighbour, to: setup.name, fromKm: neighbourKm, toKm: stationKm }
  return { ...ends, sign: ends.toKm > ends.fromKm ? 1 : -1 }
}

export function blockSectionName(setup: Setup, id: string): string {
  return `${setup.name} – ${blockSectionOf(setup, id).neighbour}`
}

export function runningLinePhrase(setup: Setup, on: RunningLine): Phrase {
  const section = blockSectionName(setup, on.blockSectionId)
  return blockSectionOf(setup, on.blockSectionId).lines === 'named'
    ? phrase('runningLine.named', { section, name: lineIn(setup, on)?.name ?? '' })
    : phrase(`runningLine.${DIRECTIONS.find((one) => one === on.line) ?? 'single'}`, { section })
}

export const runningLineName = (setup: Setup, on: RunningLine): string =>
  inEnglish(runningLinePhrase(setup, on))
