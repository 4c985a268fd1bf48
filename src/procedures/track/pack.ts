import * as z from 'zod/mini'
import ncrTrack from '../../../rules/ncr-track.json'
import scrTrack from '../../../rules/scr-track.json'
import { phrase } from '../../messages/phrase'
import { packChoice, type PackChoice } from '../../rulebook/packs'
import { PACK_PARTS } from '../../rulebook/procedure-schema'
import { BLOCK_SYSTEMS } from '../../station/setup'

const { cites, clause, kmph, metres, pack, sentence } = PACK_PARTS

/** How a train passes a reported spot. What is left out is not in that railway's rule. */
const passage = z.strictObject({
  clause,
  start: z.optional(sentence),
  entryKmph: z.optional(kmph),
  beforeMetres: z.optional(metres),
  /** 0 is a dead stop just short of the spot. */
  stopShortMetres: z.optional(metres),
  stopShortMasts: z.optional(z.int().check(z.positive())),
  atTheStop: z.optional(sentence),
  overKmph: z.optional(kmph),
  poorVisibilityKmph: z.optional(kmph),
  beyondMetres: z.optional(metres),
})
export type Passage = z.infer<typeof passage>

const systems = z.array(z.enum(BLOCK_SYSTEMS))
const addressee = z.strictObject({
  whom: sentence,
  clause,
  systems: z.optional(systems),
  ask: z.optional(sentence),
})
export type ToTell = z.infer<typeof addressee>

export const trackPack = z.extend(pack, {
  cites: cites('closing', 'memo', 'inspection', 'certificate', 'unsafe'),
  memoBeforeMovement: z.boolean(),
  stopAllTrains: z.optional(z.strictObject({ systems, clause })),
  tell: z.array(addressee),
  train: passage,
  automaticTrain: z.optional(passage),
  /** Once a Loco Pilot has passed and found nothing. */
  laterTrain: z.optional(passage),
  footplate: z.optional(passage),
  engineerByRail: z.optional(passage),
})
export type TrackPack = z.infer<typeof trackPack>

/** Another railway's pack is added here. */
export const TRACK_PACKS: PackChoice<TrackPack> = packChoice(
  'track',
  phrase('procedure.track'),
  trackPack,
  scrTrack,
  ncrTrack,
)
