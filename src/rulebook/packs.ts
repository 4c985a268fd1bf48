import type * as z from 'zod/mini'
import { fromPack, phrase, type Phrase } from '../messages/phrase'
import type { Setup } from '../station/setup'
import { readPack } from './read-pack'
import type { ClausePack } from './schema'

type ProcedurePack = ClausePack & { railway: string }

/** The railways' rules for one procedure, of which a station follows one. */
export interface PackChoice<Pack extends ProcedurePack = ProcedurePack> {
  /** Its key in the set-up's `packs`. */
  procedure: string
  title: Phrase
  packs: readonly Pack[]
}

export function packChoice<Pack extends ProcedurePack>(
  procedure: string,
  title: Phrase,
  schema: z.ZodMiniType<Pack>,
  ...files: unknown[]
): PackChoice<Pack> {
  return { procedure, title, packs: files.map((file) => readPack(schema, file)) }
}

/** Null where the procedure is switched off. */
export function packIdIn({ packs }: Setup, { procedure, packs: [first] }: PackChoice): string | null {
  return (procedure in packs ? packs[procedure] : first?.id) ?? null
}

/** The pack that a station follows. One that the app lacks is never replaced by another railway's. */
export function packIn<Pack extends ProcedurePack>(setup: Setup, choice: PackChoice<Pack>): Pack | null {
  return choice.packs.find(({ id }) => id === packIdIn(setup, choice)) ?? null
}

/** For a procedure that is known to be switched on. */
export function packFor<Pack extends ProcedurePack>(setup: Setup, choice: PackChoice<Pack>): Pack {
  const pack = packIn(setup, choice)
  if (!pack) throw new Error(`No rule pack is followed for ${choice.procedure}`)
  return pack
}

export function whyOff(setup: Setup, choice: PackChoice): Phrase | null {
  const id = packIdIn(setup, choice)
  if (id === null) return phrase('refusal.switchedOff')
  return packIn(setup, choice) ? null : phrase('refusal.packMissing', { procedure: choice.title, id })
}

/** Whose rules a station follows for a procedure, in a few words. */
export function railwayFollowed(setup: Setup, choice: PackChoice): Phrase {
  const [id, pack] = [packIdIn(setup, choice), packIn(setup, choice)]
  if (pack) return fromPack(pack.railway)
  return id === null ? phrase('setup.rules.off') : phrase('setup.rules.missing', { id })
}

/** Whether it is one of a procedure's packs, and the station follows another or none. */
export const isPassedOver = (
  setup: Setup,
  choices: readonly PackChoice[],
  { id }: Pick<ClausePack, 'id'>,
): boolean =>
  choices.some((choice) => choice.packs.some((one) => one.id === id) && packIdIn(setup, choice) !== id)

export function packOf(packs: readonly ClausePack[], clause: string): ClausePack | undefined {
  return packs.find((pack) => clause in pack.clauses)
}
