import { Route } from 'wouter'
import type { Screens } from '../../../app/shared/screens'
import { Compared, ScanRecord } from './ScanRecord'

export const screens: Screens = {
  entryRoutes: (
    <>
      <Route path="/scan" component={ScanRecord} />
      <Route path="/compared/:entry/:again?">
        {({ entry, again }) => <Compared number={Number(entry)} again={again} />}
      </Route>
    </>
  ),
}
