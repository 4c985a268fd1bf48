import * as z from 'zod/mini'
import scrStabling from '../../../rules/scr-stabling.json'
import { phrase } from '../../messages/phrase'
import type { ClauseId } from '../../rulebook/clause-id'
import { packChoice, packIn, type PackChoice } from '../../rulebook/packs'
import { PACK_PARTS } from '../../rulebook/procedure-schema'
import type { Setup } from '../../station/setup'

const { cites, clause, pack, sentence } = PACK_PARTS
const count = z.int().check(z.positive())

const stablingPack = z.extend(pack, {
  cites: cites('load', 'steep', 'signatures'),
  least: z.record(z.string(), count),
  steeperThanOneIn: count,
  checks: z.array(
    z.strictObject({
      id: z.string().check(z.regex(/^[a-z-]+$/)),
      for: z.enum(['any', 'wagons', 'engine', 'steep']),
      clause,
      text: sentence,
    }),
  ),
})
export type StablingPack = z.infer<typeof stablingPack>

/** Another railway's pack is added here. */
export const STABLING_PACKS: PackChoice<StablingPack> = packChoice(
  'stabling',
  phrase('procedure.stabling'),
  stablingPack,
  scrStabling,
)

/** A load keeps its own checks, so it can be worked to its release even if its pack has gone. */
export const clauseFor = (setup: Setup, step: keyof StablingPack['cites']): ClauseId =>
  packIn(setup, STABLING_PACKS)?.cites[step] ?? 'Precaution.26'
