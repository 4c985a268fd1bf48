import { Route } from 'wouter'
import type { Screens } from '../../../app/shared/screens'
import { CorrectNote, CorrectRow } from './Correct'
import { WriteNote } from './WriteNote'

export const screens: Screens = {
  bookRoutes: (
    <>
      <Route path="/register/:section/:day/:serial">
        {({ section, day, serial }) => <CorrectRow rowId={`${section}/${day}/${serial}`} />}
      </Route>
      <Route path="/diary/note" component={WriteNote} />
      <Route path="/diary/correct/:entry">{({ entry }) => <CorrectNote entry={Number(entry)} />}</Route>
    </>
  ),
  drafts: { kept: ['cell', 'correctValue', 'note'] },
}
