import { Route } from 'wouter'
import type { Screens } from '../../../app/shared/screens'
import { CancelPn, PnSheet } from './PnForms'

export const screens: Screens = {
  bookRoutes: (
    <>
      <Route path="/ledger/sheet" component={PnSheet} />
      <Route path="/ledger/cancel" component={CancelPn} />
    </>
  ),
  drafts: { kept: ['sheet', 'sheetStatus', 'spoiltPn'] },
}
