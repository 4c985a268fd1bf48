import type * as z from 'zod/mini'
import crSignals from '../../rules/cr-signals.json'
import ncrTrack from '../../rules/ncr-track.json'
import privateNumbers from '../../rules/scr-private-numbers.json'
import scrPushBack from '../../rules/scr-push-back.json'
import type sidings from '../../rules/scr-sidings.json'
import scrSpeeds from '../../rules/scr-speeds.json'
import scrTrack from '../../rules/scr-track.json'
import ours from '../../rules/station-desk.json'
import { translated } from '../messages/language'
import type { Procedure, Setup } from '../station/setup'
import {
  pushBackPackSchema,
  signalsPackSchema,
  speedsPackSchema,
  trackPackSchema,
  type PushBackPack,
  type SignalsPack,
  type SpeedsPack,
  type TrackPack,
} from './procedure-schema'
import { forReader, readPack } from './read-pack'
import { clausePackSchema, type ClausePack } from './schema'
import { SIDINGS } from './sidings'

/** The code names these clauses itself. Those of a procedure reach it only through the pack that the station follows. */
export type ClauseId =
  | keyof typeof sidings.clauses
  | keyof typeof privateNumbers.clauses
  | keyof typeof ours.clauses
  | (string & { readonly citedBy: 'pack' })

type Some<Pack> = [Pack, ...Pack[]]

function read<Pack extends object>(
  schema: z.ZodMiniType<Pack>,
  first: unknown,
  ...more: unknown[]
): Some<Pack> {
  return [readPack(schema, first), ...more.map((file) => readPack(schema, file))]
}

interface PackFor {
  pushBack: PushBackPack
  signals: SignalsPack
  track: TrackPack
  speeds: SpeedsPack
}

/** Another railway's pack is added to its procedure's list. */
export const PROCEDURE_PACKS: { [One in Procedure]: Some<PackFor[One]> } = {
  pushBack: read(pushBackPackSchema, scrPushBack),
  signals: read(signalsPackSchema, crSignals),
  track: read(trackPackSchema, scrTrack, ncrTrack),
  speeds: read(speedsPackSchema, scrSpeeds),
}

export const PACKS: readonly ClausePack[] = [
  SIDINGS,
  ...Object.values(PROCEDURE_PACKS).flat(),
  ...read(clausePackSchema, privateNumbers, ours),
]

export function packOf(clause: string): ClausePack | undefined {
  const found = PACKS.find((pack) => clause in pack.clauses)
  return found && forReader(found)
}

/** The pack that a station follows. A procedure that is switched off is refused before its pack matters. */
export function packFor<One extends Procedure>({ packs }: Setup, procedure: One): PackFor[One] {
  const choices: Some<PackFor[One]> = PROCEDURE_PACKS[procedure]
  return forReader(choices.find(({ id }) => id === packs[procedure]) ?? choices[0])
}

/** Whose rule it is, and which text. */
export function sourceOf({ railway, source, amendment }: ClausePack): string {
  return [railway && translated(railway), source, amendment].filter(Boolean).join(', ')
}
