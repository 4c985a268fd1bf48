import type { Phrase, Words } from '../messages/phrase'
import type { PackChoice } from '../rulebook/packs'
import type { RunningLine } from '../station/block-section'
import type { Setup } from '../station/setup'
import type { Matter } from './books/declaration'
import type { Position } from './position'
import type { Refusal } from './refusal'
import type { Paper } from './registry'

/** What stands on a running line, or moves over it, by another procedure's account. */
interface OnLine {
  /** Why nothing else may be sent over it. */
  bars: Refusal[]
  standing: Phrase[]
}

/** A section's table in the Pilot Movement Register. */
interface RegisterSection {
  sectionId: string
  name: string
  openRows: string[]
}

/** What any part of the app may ask of all the procedures, without knowing which there are. */
export interface Everyone {
  /** In words, for the declaration at a change of duty. */
  openMatters: (position: Position, words?: Words) => Matter[]
  obstacleToSetup: (position: Position, setup: Setup) => Refusal | null
  onLine: (position: Position, on: RunningLine) => OnLine
  /** What is known to be stabled on one of the station's lines. None does not mean that it is free. */
  stabledOn: (position: Position, line: string) => Phrase[]
  registerSections: (position: Position) => RegisterSection[]
  /** Whether a paper still has its use. One that has not prints only as a record copy (Precaution 5). */
  isInForce: (position: Position, entry: number, paper: Paper) => boolean
  /** Read out, and not handed over. */
  isSpoken: (paper: Paper) => boolean
  /** The Loco Pilot acknowledges it in writing. */
  isSignedFor: (paper: Paper) => boolean
  /** A set of papers goes by the name of its first. */
  titleOf: (papers: readonly Paper[], words?: Words) => string
  packChoices: readonly PackChoice[]
}
