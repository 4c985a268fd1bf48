import { Route } from 'wouter'
import type { Screens } from '../../../app/shared/screens'
import { WriteNote } from './WriteNote'

export const screens: Screens = {
  bookRoutes: <Route path="/diary/note" component={WriteNote} />,
  drafts: { kept: ['note'] },
}
