import { Route } from 'wouter'
import type { Screens } from '../../../app/shared/screens'
import { Parties } from './Parties'

export const screens: Screens = {
  entryRoutes: <Route path="/parties">{() => <Parties />}</Route>,
  drafts: { kept: ['blockSection', 'party', 'persons'] },
}
