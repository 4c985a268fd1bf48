import { useState, type ReactNode } from 'react'
import * as z from 'zod/mini'
import { ROLLS, type Roll } from '../../print/Sheet'
import { Pick } from '../../ui/form/Pick'
import { kept } from '../../ui/kept'
import { t } from '../../ui/words'

const chosen = kept('localStorage', 'roll', z.enum(ROLLS))

/** A device at a siding may print on a roll. The choice is kept, since its printer seldom changes. */
export function usePaperSize(offered: boolean): { roll: Roll | null; picker: ReactNode } {
  const [roll, setRoll] = useState(() => (offered ? chosen.read() : null))
  function choose(size: Roll | null): void {
    chosen.write(size)
    setRoll(size)
  }
  const picker = offered && (
    <Pick
      legend={t('papers.size')}
      values={['sheet', ...ROLLS]}
      chosen={roll ?? 'sheet'}
      label={(size) => <span>{t(`papers.size.${size}`)}</span>}
      onPick={(size) => choose(size === 'sheet' ? null : size)}
    />
  )
  return { roll, picker }
}
