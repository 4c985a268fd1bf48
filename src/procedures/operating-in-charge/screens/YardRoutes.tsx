import type { ReactNode } from 'react'
import { Redirect, Route, Switch } from 'wouter'
import { useStation } from '../../../app/shared/station'
import type { Device } from '../../../kernel/position'
import { t } from '../../../ui/words'
import { pilotName } from '../../pilots/public'
import { visitorMachine } from '../machine'
import { findVisitor } from '../yard'
import { Admit, Dispatch } from './Exchange'
import { Arrival, Cancel, Found, LeftUnasked, LineClear, type VisitorProps } from './Reports'
import { FORM_STEPS, stepLabel, type FormStep } from './steps'
import { YardBoard } from './YardBoard'
import { DayRecord, YardHandover } from './YardDuty'

const SCREENS: Record<FormStep, (props: VisitorProps) => ReactNode> = {
  recordInYard: Arrival,
  dispatchPilot: Dispatch,
  recordAtFarEnd: Arrival,
  recordLineClear: LineClear,
  recordLeftUnasked: LeftUnasked,
  cancelWithSm: Cancel,
}

export function YardRoutes({ device }: { device: Device }): ReactNode {
  const { setup, yard } = useStation().position
  function stepAt(id: string, name: string): ReactNode {
    const visitor = findVisitor(yard, Number(id))
    const step = visitor && FORM_STEPS.find((one) => one === name && visitorMachine.takes(visitor.phase, one))
    if (!step) return <Redirect to="/" replace />
    const Screen = SCREENS[step]
    return (
      <Screen
        yard={yard}
        visitor={visitor}
        title={t('step.title', { pilot: pilotName(visitor), step: stepLabel(setup, step) })}
      />
    )
  }
  return (
    <Switch>
      <Route path="/admit" component={Admit} />
      <Route path="/found" component={Found} />
      <Route path="/pilot/:id/:step">{({ id, step }) => stepAt(id, step)}</Route>
      <Route path="/handover/:alone?">
        {({ alone }) => <YardHandover device={device} alone={alone !== undefined} />}
      </Route>
      <Route path="/record/:day?">{({ day }) => <DayRecord device={device} day={day} />}</Route>
      <Route>{() => <YardBoard />}</Route>
    </Switch>
  )
}
