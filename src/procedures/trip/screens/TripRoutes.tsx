import type { ReactNode } from 'react'
import { Redirect, Route, Switch } from 'wouter'
import { useStation } from '../../../app/shared/station'
import type { Device } from '../../../kernel/position'
import { t } from '../../../ui/words'
import type { TripCommand } from '../commands'
import { tripMachine } from '../machine'
import { isUnderFailure } from '../working'
import { AmendTrip } from './AmendTrip'
import { Ask, Permission, ShuntingOver, ShuntingPn, WrittenAuthority } from './Asking'
import { Cancelled } from './Cancelled'
import { CloseTrip, GiveUp, LineExamined, NewEngine, ReportArrival } from './Reporting'
import { Rewrite } from './Rewrite'
import { Arriving, Leaving } from './Running'
import { SecuringNotices, VehiclesLeft } from './Securing'
import type { TripProps } from './step'
import { LastCode, NoTrip, ScanTrip } from './TakeTrip'
import { TripBar } from './TripBar'
import { TripStep } from './TripStep'
import { TypeTrip } from './TypeTrip'

const STEPS: Partial<Record<TripCommand['type'], (props: TripProps & { place?: string }) => ReactNode>> = {
  leave: Leaving,
  reach: Arriving,
  reportArrival: ReportArrival,
  noteLineExamined: LineExamined,
  askToMove: Ask,
  enterPermission: Permission,
  rewriteAuthority: Rewrite,
  agreeToCancel: Cancelled,
  amendTrip: AmendTrip,
  enterShuntingPn: ShuntingPn,
  reportShuntingOver: ShuntingOver,
  takeWrittenAuthority: WrittenAuthority,
  giveUpMove: GiveUp,
  noteEngine: NewEngine,
  noteSecuring: VehiclesLeft,
  closeTrip: CloseTrip,
}

export function TripRoutes({ device }: { device: Device }): ReactNode {
  const { working } = useStation().position
  if (!working || working.phase === 'closed')
    return (
      <div className="one-step">
        <Switch>
          <Route path="/scan">{() => <ScanTrip device={device} />}</Route>
          <Route path="/type">{() => <TypeTrip device={device} />}</Route>
          {working && <Route path="/code">{() => <LastCode device={device} working={working} />}</Route>}
          <Route>{() => <NoTrip />}</Route>
        </Switch>
      </div>
    )

  function stepAt(step: string, place?: string): ReactNode {
    const Screen = working && tripMachine.takes(working.phase, step) && STEPS[step as TripCommand['type']]
    return Screen ? <Screen device={device} working={working} place={place} /> : <Redirect to="/" replace />
  }
  return (
    <div className="one-step">
      <TripBar device={device} working={working} />
      {isUnderFailure(working) && (
        <p className="notice-box">
          <strong>{t('trip.inFailure')}</strong> {!working.trip.red && t('trip.written.lead')}
        </p>
      )}
      <Switch>
        <Route path="/do/:step/:place?">{({ step, place }) => stepAt(step, place)}</Route>
        <Route>
          {() => (
            <>
              <SecuringNotices device={device} working={working} />
              <TripStep key={working.phase} device={device} working={working} />
            </>
          )}
        </Route>
      </Switch>
    </div>
  )
}
