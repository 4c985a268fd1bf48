import * as z from 'zod/mini'
import { phraseSchema } from '../../messages/phrase'
import { headerSchema } from './backup'

const signedFile = z.object({
  name: z.string(),
  key: z.string(),
  /** Whether its signature fits, and whether its chain is unbroken. */
  signed: z.boolean(),
  unbroken: z.boolean(),
  /** The other files, by their places in the list, whose last entries it holds or follows. */
  continues: z.array(z.int()),
})
export type SignedFile = z.infer<typeof signedFile>

const verdict = z.object({
  /** Of the latest file. */
  header: headerSchema,
  first: z.int(),
  files: z.array(z.string()),
  /** Whether each signature fits, and is by the key that the journal records. The journal may still be damaged. */
  authentic: z.boolean(),
  /** The damage may have touched the record of the key, so the journal cannot say whose it should be. */
  keyInDoubt: z._default(z.boolean(), false),
  signers: z._default(z.array(signedFile), []),
  /** Why it is not whole, the first thing first. None means that it is. */
  findings: z.array(phraseSchema),
  /** Worth knowing, but no fault. */
  notes: z.array(phraseSchema),
})
export type Verdict = z.infer<typeof verdict>
export const verdictSchema: z.ZodMiniType<Verdict> = verdict
