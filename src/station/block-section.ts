import * as z from 'zod/mini'
import { phrase, say, type Phrase } from '../messages/phrase'
import { DIRECTIONS, type BlockSection, type Setup } from './setup'

/** A train's way through a block section, as seen from this station. */
export const HEADINGS = ['outward', 'inward'] as const
export type Heading = (typeof HEADINGS)[number]

/** One line of a block section. A single line has no `line`. */
const runningLine = z.object({ blockSectionId: z.string(), line: z.nullable(z.enum(DIRECTIONS)) })
export type RunningLine = z.infer<typeof runningLine>
export const runningLineSchema: z.ZodMiniType<RunningLine> = runningLine

export function blockSectionOf({ blockSections }: Setup, id: string): BlockSection {
  const found = blockSections.find((section) => section.id === id)
  if (!found) throw new Error(`No block section ${id} is in the set-up`)
  return found
}

export function runningLinesOf({ blockSections }: Setup): RunningLine[] {
  return blockSections.flatMap(({ id, lines }) =>
    (lines === 'double' ? DIRECTIONS : [null]).map((line) => ({ blockSectionId: id, line })),
  )
}

export const keyOf = ({ blockSectionId, line }: RunningLine): string =>
  `${blockSectionId}~${line ?? 'single'}`
export const isSameLine = (one: RunningLine, other: RunningLine): boolean => keyOf(one) === keyOf(other)

export const isRunningLine = (setup: Setup, on: RunningLine): boolean =>
  runningLinesOf(setup).some((line) => isSameLine(line, on))

/** The ways that trains ordinarily run on a line. */
export function headingsOn(setup: Setup, { blockSectionId, line }: RunningLine): readonly Heading[] {
  if (line === null) return HEADINGS
  return [line === blockSectionOf(setup, blockSectionId).outward ? 'outward' : 'inward']
}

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

export function runningLinePhrase(setup: Setup, { blockSectionId, line }: RunningLine): Phrase {
  return phrase(`runningLine.${line ?? 'single'}`, { section: blockSectionName(setup, blockSectionId) })
}

export const runningLineName = (setup: Setup, on: RunningLine): string => say(runningLinePhrase(setup, on))
