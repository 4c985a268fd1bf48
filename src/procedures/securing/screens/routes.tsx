import { Route } from 'wouter'
import type { Screens } from '../../../app/shared/screens'
import { AnswerSecuring, ReportLeft } from './Answer'

export const screens: Screens = {
  entryRoutes: (
    <Route path="/left/:id?">{({ id }) => (id ? <AnswerSecuring id={id} /> : <ReportLeft />)}</Route>
  ),
  drafts: { kept: ['answeredBy', 'leftWhere', 'vehiclesLeft'], keptUntilLeft: ['securing'] },
}
