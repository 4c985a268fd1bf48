import type { ReactNode } from 'react'
import { Redirect, Route, Switch } from 'wouter'
import { Division } from './division/Division'
import { StationMore } from './More'
import { Exercises } from './practice/Exercises'
import { readingRoutes } from './reading-routes'
import { allScreens } from './shared/screens'
import { Gate } from './shared/SignIn'
import { Slot } from './shared/Slot'
import { useStation } from './shared/station'
import { TabletSettings } from './TabletSettings'

const forStaff = (screen: ReactNode): ReactNode => <Gate>{screen}</Gate>

/** Three rings: what anyone may see, what any signed-in member of staff may read, and what only the SM on duty may enter. */
export function Routes(): ReactNode {
  const { kind, practice } = useStation()
  return (
    <Switch>
      <Route path="/more" component={StationMore} />
      {practice && <Route path="/exercises" component={Exercises} />}
      <Route path="/sign-in">{forStaff(<Redirect to="/" replace />)}</Route>
      {readingRoutes(forStaff)}
      {allScreens().map(({ stationRoutes }) => stationRoutes?.(forStaff))}
      <Route>
        <Gate onDuty>
          <Switch>
            <Route path="/more/tablet" component={TabletSettings} />
            {kind === 'real' && <Route path="/more/division" component={Division} />}
            {allScreens().flatMap(({ entryRoutes, bookRoutes }) => [entryRoutes, bookRoutes])}
            <Redirect to="/" replace />
          </Switch>
        </Gate>
      </Route>
    </Switch>
  )
}

export const OpenStation = (): ReactNode => <Slot name="openStation" props={{}} />
