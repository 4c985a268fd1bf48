import type { ReactNode } from 'react'
import { mattersOn } from '../../protocols/track/report'
import { keyOf, runningLinesOf } from '../../station/block-section'
import { useStation } from '../app/station'
import { PushBackCard } from '../push-back/PushBackCard'
import { StandingCard } from '../push-back/StandingCard'
import { SignalCard } from '../signals/SignalCard'
import { TrackCard } from '../track/TrackCard'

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
