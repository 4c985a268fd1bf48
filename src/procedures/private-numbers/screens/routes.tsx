import { Route } from 'wouter'
import type { Screens } from '../../../app/shared/screens'
import { PassPn } from './PassPn'
import { CancelPn, PnSheet } from './PnForms'
import { SheetUse } from './SheetUse'

export const screens: Screens = {
  entryRoutes: (
    <>
      <Route path="/pn">{() => <PassPn back="/" />}</Route>
      <Route path="/ledger/pn">{() => <PassPn back="/ledger" />}</Route>
    </>
  ),
  readingRoutes: (guard) => <Route path="/ledger/use">{guard(<SheetUse />)}</Route>,
  bookRoutes: (
    <>
      <Route path="/ledger/sheet" component={PnSheet} />
      <Route path="/ledger/cancel" component={CancelPn} />
    </>
  ),
  drafts: { kept: ['sheet', 'sheetStatus', 'spoiltPn'], keptUntilLeft: ['pnParty', 'pnPurpose', 'pnWay'] },
}
