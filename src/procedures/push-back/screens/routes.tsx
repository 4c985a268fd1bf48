import type { ReactNode } from 'react'
import { Route } from 'wouter'
import { WhenSetUp } from '../../../app/shared/procedure'
import type { Screens } from '../../../app/shared/screens'
import { PUSH_BACK_PACKS } from '../pack'
import { PushBackOrderForm } from '../papers/PushBackOrderForm'
import { stepsOf } from '../steps'
import { AskPushBack } from './AskPushBack'
import { blanks } from './blanks'
import { PushBackScript } from './PushBackScript'
import { PartiesBehind, PushBackStep } from './PushBackStep'
import { TrackAlarmsOn } from './TrackAlarm'

const whenSetUp = (screen: ReactNode): ReactNode => (
  <WhenSetUp packs={PUSH_BACK_PACKS} needsBlockSection>
    {screen}
  </WhenSetUp>
)

export const screens: Screens = {
  entryRoutes: (
    <>
      <Route path="/push-back">{whenSetUp(<AskPushBack />)}</Route>
      <Route path="/push-back/:id/:step?">
        {({ id, step }) => whenSetUp(<PushBackStep id={Number(id)} step={step} />)}
      </Route>
      <Route path="/push-back/:id/short/:report">
        {({ id, report }) => whenSetUp(<PushBackStep id={Number(id)} reportId={Number(report)} />)}
      </Route>
      <Route path="/parties/:id">{({ id }) => <PartiesBehind id={Number(id)} />}</Route>
    </>
  ),
  papers: { 'push-back-order': { Form: PushBackOrderForm, Script: PushBackScript } },
  cancelPath({ pushBacks }, entry) {
    const given = pushBacks.find((one) => one.permission?.entry === entry && stepsOf(one).includes('end'))
    return given ? `/push-back/${given.id}/end` : null
  },
  slots: { lineAlarms: TrackAlarmsOn },
  blanks,
  drafts: {
    keptUntilLeft: ['complete', 'crewKnows', 'ending', 'noTrainBehind', 'pointsClamped', 'shortOfSpot'],
    kept: ['gateman', 'reportedBy', 'rides'],
  },
}
