import * as z from 'zod/mini'
import scrSpeeds from '../../../rules/scr-speeds.json'
import { phrase } from '../../messages/phrase'
import { packChoice, type PackChoice } from '../../rulebook/packs'
import { PACK_PARTS } from '../../rulebook/procedure-schema'

const { clause, kmph, pack, sentence } = PACK_PARTS

/** It applies if the answers agree with any one of these. */
const when = z.optional(z.array(z.record(z.string(), z.boolean())))

const question = z.strictObject({
  id: sentence,
  when,
  text: sentence,
  clause,
  /** Makes it a condition: what is missing if the answer is no. */
  ifNo: z.optional(sentence),
})
export type SpeedQuestion = z.infer<typeof question>

const situation = z.strictObject({
  id: sentence,
  title: sentence,
  questions: z.array(question),
  ifUnmet: sentence,
  /** The first that applies is the answer. `upTo` names the most that the SM may give from special instructions. */
  limits: z.array(
    z.strictObject({
      when,
      figure: z.optional(sentence),
      upTo: z.optional(sentence),
      walking: z.optional(z.boolean()),
      text: sentence,
      clause,
    }),
  ),
})
export type Situation = z.infer<typeof situation>

const speedsPack = z
  .extend(pack, { figures: z.record(z.string(), kmph), situations: z.array(situation).check(z.minLength(1)) })
  .check(
    z.refine(
      ({ figures, situations }) =>
        situations.every(({ limits }) =>
          limits.every(({ figure, upTo }) => [figure, upTo].every((name) => !name || name in figures)),
        ),
      'A limit names a figure that the pack does not have',
    ),
    z.refine(
      ({ situations }) => situations.every(({ limits }) => limits.some((limit) => !limit.when)),
      'Each situation needs a limit with no "when"',
    ),
  )
export type SpeedsPack = z.infer<typeof speedsPack>

/** Another railway's pack is added here. */
export const SPEED_PACKS: PackChoice<SpeedsPack> = packChoice(
  'speeds',
  phrase('procedure.speeds'),
  speedsPack,
  scrSpeeds,
)
