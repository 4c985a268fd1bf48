import * as z from 'zod/mini'
import { inEnglish, phrase, type Phrase } from '../../messages/phrase'
import { personSchema } from '../../station/setup'
import { signatureSchema } from '../../station/signature'
import { timeSeenFrom, type Day } from '../../station/time'

/** A PN stands apart from the words, so that a locked tablet can hide it. */
const matter = z.union([z.string(), z.object({ text: z.string(), pn: z.string() })])
export type Matter = z.infer<typeof matter>

export const matterText = (one: Matter, hidePns = false): string =>
  typeof one === 'string' ? one : `${one.text} ${inEnglish(phrase('declare.pn', { pn: one.pn }), hidePns)}`

/** Where a pilot may stand in its trip. A declaration stores it. */
export const PILOT_PHASES = [
  'atStation',
  'authorised',
  'running',
  'standing',
  'shunting',
  'failed',
  'lastVehicleInDoubt',
  'incomplete',
] as const

/** The position in words and names, so that it reads the same after the set-up has changed. */
const statement = z.object({
  sections: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      known: z.boolean(),
      heldBy: z.array(z.string()),
      alarm: z.boolean(),
      communicationFailed: z.boolean(),
      restrictions: z.array(z.string()),
    }),
  ),
  pilots: z.array(
    z.object({
      id: z.int(),
      name: z.string(),
      inCharge: z.string(),
      /** The sections whose register it belongs in. */
      sectionIds: z.array(z.string()),
      phase: z.enum(PILOT_PHASES),
      from: z.string(),
      to: z.string(),
      since: z.number(),
      stabled: z.boolean(),
      withoutAuthority: z.boolean(),
      serial: z.nullable(z.string()),
      pn: z.nullable(z.string()),
    }),
  ),
  /** Open procedures, and parties on the line. */
  mainLine: z._default(z.array(matter), []),
  /** Since the duty began: to what the SWR prescribes, and to names. */
  setupChanges: z.optional(z.array(z.string())),
})
export type Statement = z.infer<typeof statement>
export const statementSchema: z.ZodMiniType<Statement> = statement

/** Signed with the PIN, and by finger too if the SM chose to. */
const signing = z.object({ sm: personSchema, at: z.number(), signature: z.nullable(signatureSchema) })
export type Signing = z.infer<typeof signing>
export const signingSchema: z.ZodMiniType<Signing> = signing

export type PilotStatement = Statement['pilots'][number]

/** Where a pilot is, in the words that both the board and the declaration use. */
export function statusOf(
  { phase, stabled, withoutAuthority, from, to, since, serial }: PilotStatement,
  today: Day,
): Phrase {
  const time = timeSeenFrom(today, since)
  if (stabled && phase === 'standing') return phrase('status.stabled', { from })
  if (phase === 'authorised' && serial) return phrase('status.holdsAuthority', { serial, to, time })
  if (withoutAuthority && phase === 'running') return phrase('status.withoutAuthority', { from, to, time })
  return phrase(`status.${phase}`, { from, to, time })
}
