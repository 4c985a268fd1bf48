import type { ReactNode } from 'react'
import { Route } from 'wouter'
import { WhenSetUp } from '../../../app/shared/procedure'
import type { Screens } from '../../../app/shared/screens'
import { SIGNAL_PACKS } from '../pack'
import { SignalMemoForm } from '../papers/SignalMemoForm'
import { blanks } from './blanks'
import { PutSignalBack } from './PutSignalBack'
import { SignalStep } from './SignalStep'

const whenSetUp = (screen: ReactNode): ReactNode => <WhenSetUp packs={SIGNAL_PACKS}>{screen}</WhenSetUp>

export const screens: Screens = {
  entryRoutes: (
    <>
      <Route path="/signal">{whenSetUp(<PutSignalBack />)}</Route>
      <Route path="/signal/:id/:step">
        {({ id, step }) => whenSetUp(<SignalStep id={Number(id)} step={step} />)}
      </Route>
    </>
  ),
  papers: { 'signal-memo': { Form: SignalMemoForm } },
  blanks,
  drafts: { keptUntilLeft: ['holdsAuthority', 'routeUnchanged'], kept: ['signals'] },
}
