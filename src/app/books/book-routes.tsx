import type { ReactNode } from 'react'
import { Route } from 'wouter'
import { CancelPn, PnSheet } from '../../procedures/private-numbers/screens/PnForms'
import { CorrectNote, CorrectRow } from '../../procedures/records/screens/Correct'
import { WriteNote } from '../../procedures/records/screens/WriteNote'

/** The forms that write straight into a book, at a station and at a siding alike. */
export const bookRoutes = (): ReactNode => (
  <>
    <Route path="/register/:section/:day/:serial">
      {({ section, day, serial }) => <CorrectRow rowId={`${section}/${day}/${serial}`} />}
    </Route>
    <Route path="/ledger/sheet" component={PnSheet} />
    <Route path="/ledger/cancel" component={CancelPn} />
    <Route path="/diary/note" component={WriteNote} />
    <Route path="/diary/correct/:entry">{({ entry }) => <CorrectNote entry={Number(entry)} />}</Route>
  </>
)
