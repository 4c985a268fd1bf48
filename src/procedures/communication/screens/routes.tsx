import { Route } from 'wouter'
import type { Screens } from '../../../app/shared/screens'
import { DeclareFailure, RestoreCommunication } from './Communication'

export const screens: Screens = {
  entryRoutes: (
    <>
      <Route path="/failure" component={DeclareFailure} />
      <Route path="/restored/:line">{({ line }) => <RestoreCommunication lineId={line} />}</Route>
    </>
  ),
  drafts: { keptUntilLeft: ['noMeansWorks'], kept: ['line'] },
}
