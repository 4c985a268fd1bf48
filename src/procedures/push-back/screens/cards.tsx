import type { ReactNode } from 'react'
import { WhenPackIsHere } from '../../../app/shared/procedure'
import { useStation } from '../../../app/shared/station'
import { openPushBacks } from '../declaration'
import { PUSH_BACK_PACKS } from '../pack'
import { PushBackCard } from './PushBackCard'
import { StandingCard } from './StandingCard'

export function PushBackCards(): ReactNode {
  const { pushBacks } = useStation().position
  return (
    <WhenPackIsHere packs={PUSH_BACK_PACKS} matters={openPushBacks}>
      {pushBacks.map((pushBack) => (
        <PushBackCard key={pushBack.id} pushBack={pushBack} />
      ))}
    </WhenPackIsHere>
  )
}

export function StandingCards(): ReactNode {
  return useStation().position.standingTrains.map((one) => <StandingCard key={one.id} standing={one} />)
}
