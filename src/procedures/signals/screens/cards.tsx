import type { ReactNode } from 'react'
import { WhenPackIsHere } from '../../../app/shared/procedure'
import { useStation } from '../../../app/shared/station'
import { packIn } from '../../../rulebook/packs'
import { SIGNAL_PACKS } from '../pack'
import { openSignals } from '../signal'
import { SignalCard } from './SignalCard'

function Signals({ paperwork }: { paperwork: boolean }): ReactNode {
  return useStation()
    .position.signals.filter(({ phase, acknowledged }) => (phase === 'averted' && acknowledged) === paperwork)
    .map((signal) => <SignalCard key={signal.id} signal={signal} />)
}

export const UrgentSignals = (): ReactNode => (
  <WhenPackIsHere packs={SIGNAL_PACKS} matters={openSignals}>
    <Signals paperwork={false} />
  </WhenPackIsHere>
)

/** An accident averted and its crew told, so that only the record is left to finish. */
export function SignalPaperwork(): ReactNode {
  return packIn(useStation().position.setup, SIGNAL_PACKS) && <Signals paperwork />
}
