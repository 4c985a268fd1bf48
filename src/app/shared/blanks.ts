import type { ReactNode } from 'react'
import { sourceOf } from '../../rulebook/cite'
import { packIn, type PackChoice } from '../../rulebook/packs'
import type { Setup } from '../../station/setup'
import type { BlankForm } from './screens'

type AnyPack = PackChoice['packs'][number]

/** A procedure's blank form, in the English of the pack that the station follows. None if it is switched off. */
export function blankUnder<Pack extends AnyPack>(
  setup: Setup,
  packs: PackChoice<Pack>,
  form: Pick<BlankForm, 'id' | 'label'>,
  pageOf: (pack: Pack, heading: { station: string; source: string }) => ReactNode,
): BlankForm[] {
  const pack = packIn(setup, packs)
  return pack ? [{ ...form, page: pageOf(pack, { station: setup.name, source: sourceOf(pack) }) }] : []
}
