import { useState, type ReactNode } from 'react'
import * as z from 'zod/mini'
import type { Paper } from '../../kernel/registry'
import { kept } from '../../ui/kept'
import { t } from '../../ui/words'
import { useStation } from '../shared/station'

/**
 * Which papers get a second copy, to be signed and kept: the authorities, or else the leading order or memo.
 * The choice is kept, since a station does it always or never.
 */
export function useCounterfoils(toSignFor: Paper[]): { counterfoils: Paper[]; tick: ReactNode } {
  const chosen = kept('localStorage', `${useStation().kind}:counterfoil`, z.boolean())
  const [wanted, setWanted] = useState(() => chosen.read() ?? false)
  function choose(want: boolean): void {
    chosen.write(want)
    setWanted(want)
  }
  const tick = toSignFor.length > 0 && (
    <label className="option">
      <input type="checkbox" checked={wanted} onChange={({ target }) => choose(target.checked)} />
      <span>{t('counterfoil.add')}</span>
    </label>
  )
  return { counterfoils: toSignFor.filter(({ kind }) => wanted && kind === toSignFor[0]?.kind), tick }
}
