import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js'
import * as z from 'zod/mini'
import type { Consulting } from '../../kernel/rule'
import { isRecord } from '../../rulebook/figures'
import { isPassedOver, packIdIn } from '../../rulebook/packs'
import type { ClausePack } from '../../rulebook/schema'

/** What every pack has. The rest is kept as it comes, since its shape may change with any version. */
const packText = z.looseObject({
  id: z.string(),
  railway: z.nullable(z.string()),
  source: z.string(),
  amendment: z.nullable(z.string()),
  clauses: z.record(z.string(), z.string()),
})

const edition = z.object({
  /** Each pack whole, with its figures filled in, since the next version of the app will not have this text. */
  packs: z.array(z.object({ digest: z.string(), text: packText })),
  /** The ids of those that the station then followed. */
  followed: z.array(z.string()),
})

/** The rule packs as one version of the app had them. */
export type Edition = z.infer<typeof edition>
export const editionSchema: z.ZodMiniType<Edition> = edition

const DIGEST_LENGTH = 12

/** The same for the same content, in whatever order its keys were written. */
export const canonical = (value: unknown): string =>
  JSON.stringify(value ?? null, (_, part: unknown) =>
    isRecord(part) && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([one], [other]) => (one < other ? -1 : 1)))
      : part,
  )

/** Stored digests are compared with later ones, so this may never change. */
export const digestOf = (pack: object): string =>
  bytesToHex(sha256(utf8ToBytes(canonical(pack)))).slice(0, DIGEST_LENGTH)

export function editionOf(
  packs: readonly ClausePack[],
  { position: { setup }, everyone: { packChoices } }: Consulting<unknown>,
): Edition {
  const here = packs.filter((pack) => !isPassedOver(setup, packChoices, pack)).map(({ id }) => id)
  // A pack that an update has taken away is still the one that the set-up names.
  const named = packChoices.flatMap((choice) => packIdIn(setup, choice) ?? [])
  return {
    packs: packs.map((text) => ({ digest: digestOf(text), text })),
    followed: [...new Set([...here, ...named])],
  }
}

export const digestsOf = ({ packs }: Edition): Record<string, string> =>
  Object.fromEntries(packs.map(({ text, digest }) => [text.id, digest]))

/** For an entry that begins a duty. The first such entry records the rules, so that the next update can be compared. */
export function rulesIfUnrecorded(subject: Consulting<unknown>): { rules?: Edition } {
  const { packs } = subject.moment
  return packs && !subject.position.amendments ? { rules: editionOf(packs, subject) } : {}
}
