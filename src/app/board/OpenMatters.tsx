import type { ReactNode } from 'react'
import { PushBackCard } from '../../procedures/push-back/screens/PushBackCard'
import { StandingCard } from '../../procedures/push-back/screens/StandingCard'
import { SignalCard } from '../../procedures/signals/screens/SignalCard'
import { mattersOn } from '../../procedures/track/report'
import { TrackCard } from '../../procedures/track/screens/TrackCard'
import { keyOf, runningLinesOf } from '../../station/block-section'
import { useStation } from '../shared/station'

/** The quickest-moving first. */
export function OpenMatters(): ReactNode {
  const { position } = useStation()
  const reported = runningLinesOf(position.setup).filter((on) => mattersOn(position, on).length > 0)
  const signals = (paperwork: boolean): ReactNode =>
    position.signals
      .filter(({ phase, acknowledged }) => (phase === 'averted' && acknowledged) === paperwork)
      .map((signal) => <SignalCard key={signal.id} signal={signal} />)
  return (
    <>
      {signals(false)}
      {position.pushBacks.map((pushBack) => (
        <PushBackCard key={pushBack.id} pushBack={pushBack} />
      ))}
      {reported.map((on) => (
        <TrackCard key={keyOf(on)} on={on} />
      ))}
      {position.standingTrains.map((standing) => (
        <StandingCard key={standing.id} standing={standing} />
      ))}
      {signals(true)}
    </>
  )
}
