import type { Evolve } from '../../kernel/effects'
import type { PnFact } from './facts'

export const EVOLVE: Evolve<PnFact> = {
  pnSheetRecorded({ position: { pns }, fact: { sheet, status } }) {
    const kept = pns.sheet === sheet ? null : pns.sheet
    return { pns: { ...pns, sheet: status === 'in-use' ? sheet : kept } }
  },
  pnCancelled: null,
  pnPassed: null,
}
