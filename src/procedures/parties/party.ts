import * as z from 'zod/mini'
import { t } from '../../messages/phrase'
import { LIMITS } from '../../station/limits'

const particulars = z.object({
  blockSectionId: z.string(),
  name: z.string().check(z.maxLength(LIMITS.name)),
  persons: z.nullable(z.int().check(z.positive())),
  /** As typed: a point, or the ends of a beat. */
  km: z.nullable(z.string().check(z.maxLength(LIMITS.name))),
})
export type PartyParticulars = z.infer<typeof particulars>
export const partyParticularsSchema: z.ZodMiniType<PartyParticulars> = particulars

/** A patrol or work party known to be on the line (Precaution 10). */
const party = z.extend(particulars, { id: z.int(), since: z.number() })
export type Party = z.infer<typeof party>
export const partySchema: z.ZodMiniType<Party> = party

export function partyName({ name, persons, km }: PartyParticulars): string {
  const who = persons === null ? name : t('party.ofPersons', { name, persons })
  return `${who}, ${km === null ? t('party.anywhere') : t('track.atKm', { km })}`
}
