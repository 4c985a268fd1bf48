import type { ReactNode } from 'react'
import { Redirect, Route, Switch } from 'wouter'
import { DeclareFailure, RestoreCommunication } from '../procedures/communication/screens/Communication'
import { Compared, ScanRecord } from '../procedures/compare/screens/ScanRecord'
import { Remark } from '../procedures/custody/screens/Remark'
import { Retire } from '../procedures/custody/screens/Retire'
import { Handover } from '../procedures/duty/screens/Handover'
import { TakeOverAlone } from '../procedures/duty/screens/TakeOverAlone'
import { Parties } from '../procedures/parties/screens/Parties'
import { BlankStock } from '../procedures/pilots/screens/BlankStock'
import { FoundPilot, OpeningPosition } from '../procedures/pilots/screens/OpeningPosition'
import { PilotStep } from '../procedures/pilots/screens/PilotStep'
import { RecordMove } from '../procedures/pilots/screens/RecordMove'
import { ImposeRestriction, LiftRestriction } from '../procedures/pilots/screens/Restriction'
import { SendPilot } from '../procedures/pilots/screens/SendPilot'
import { TakeBack } from '../procedures/pilots/screens/TakeBack'
import { AskPushBack } from '../procedures/push-back/screens/AskPushBack'
import { PushBackStep } from '../procedures/push-back/screens/PushBackStep'
import { BlockSectionForm } from '../procedures/setup/screens/BlockSectionForm'
import { PacksForm } from '../procedures/setup/screens/PacksForm'
import { RemoveFromSetup } from '../procedures/setup/screens/RemoveFromSetup'
import { SectionForm } from '../procedures/setup/screens/SectionForm'
import { SetPin } from '../procedures/setup/screens/SetPin'
import { Setup } from '../procedures/setup/screens/Setup'
import { SetupFile } from '../procedures/setup/screens/SetupFile'
import { StaffForm } from '../procedures/setup/screens/StaffForm'
import { StationForm } from '../procedures/setup/screens/StationForm'
import { PutSignalBack } from '../procedures/signals/screens/PutSignalBack'
import { SignalStep } from '../procedures/signals/screens/SignalStep'
import { Speeds } from '../procedures/speeds/screens/Speeds'
import { ReportTrack } from '../procedures/track/screens/ReportTrack'
import { TrackCaution } from '../procedures/track/screens/TrackCaution'
import { TrackStep } from '../procedures/track/screens/TrackStep'
import type { Procedure } from '../station/setup'
import { bookRoutes } from './books/book-routes'
import { StationMore } from './More'
import { Exercises } from './practice/Exercises'
import { readingRoutes } from './reading-routes'
import { WhenSetUp } from './shared/procedure'
import { Gate } from './shared/SignIn'
import { useStation } from './shared/station'

const when = (procedure: Procedure, screen: ReactNode): ReactNode => (
  <WhenSetUp procedure={procedure}>{screen}</WhenSetUp>
)

function EntryRoutes(): ReactNode {
  return (
    <Switch>
      <Route path="/send/:line">{({ line }) => <SendPilot lineId={line} />}</Route>
      <Route path="/send/:line/restriction">{({ line }) => <ImposeRestriction lineId={line} />}</Route>
      <Route path="/pilot/:id/:step/:place?">
        {({ id, step, place }) => <PilotStep pilotId={Number(id)} step={step} place={place} />}
      </Route>
      <Route path="/scan" component={ScanRecord} />
      <Route path="/compared/:entry/:again?">
        {({ entry, again }) => <Compared number={Number(entry)} again={again !== undefined} />}
      </Route>
      <Route path="/failure" component={DeclareFailure} />
      <Route path="/restored/:line">{({ line }) => <RestoreCommunication lineId={line} />}</Route>
      <Route path="/without-authority">{() => <RecordMove basis="without-authority" />}</Route>
      <Route path="/from-paper">{() => <RecordMove basis="paper" />}</Route>
      <Route path="/take-back" component={TakeBack} />
      <Route path="/restriction">{() => <ImposeRestriction />}</Route>
      <Route path="/restriction/:id">{({ id }) => <LiftRestriction restriction={Number(id)} />}</Route>
      <Route path="/push-back">{when('pushBack', <AskPushBack />)}</Route>
      <Route path="/push-back/:id/:step?">
        {({ id, step }) => <PushBackStep id={Number(id)} step={step} />}
      </Route>
      <Route path="/push-back/:id/short/:report">
        {({ id, report }) => <PushBackStep id={Number(id)} reportId={Number(report)} />}
      </Route>
      <Route path="/parties/:pushBack?">{({ pushBack }) => <Parties pushBackId={Number(pushBack)} />}</Route>
      <Route path="/signal">{when('signals', <PutSignalBack />)}</Route>
      <Route path="/signal/:id/:step">{({ id, step }) => <SignalStep id={Number(id)} step={step} />}</Route>
      <Route path="/track">{when('track', <ReportTrack />)}</Route>
      <Route path="/track/:id/:step?">{({ id, step }) => <TrackStep id={Number(id)} step={step} />}</Route>
      <Route path="/caution/:line/:run">{({ line, run }) => <TrackCaution line={line} run={run} />}</Route>
      <Route path="/speed">{when('speeds', <Speeds />)}</Route>
      <Route path="/position/:section">{({ section }) => <OpeningPosition sectionId={section} />}</Route>
      <Route path="/position/:section/pilot">{({ section }) => <FoundPilot sectionId={section} />}</Route>
      {bookRoutes()}
      <Route path="/backup/retire" component={Retire} />
      <Route path="/setup/station" component={StationForm} />
      <Route path="/setup/section/:id?">{({ id }) => <SectionForm sectionId={id} />}</Route>
      <Route path="/setup/staff/:id?">{({ id }) => <StaffForm staffId={id} />}</Route>
      <Route path="/setup/block/:id?">{({ id }) => <BlockSectionForm id={id} />}</Route>
      <Route path="/setup/rules" component={PacksForm} />
      <Route path="/setup/remove/:id">{({ id }) => <RemoveFromSetup id={id} />}</Route>
      <Redirect to="/" replace />
    </Switch>
  )
}

const forStaff = (screen: ReactNode): ReactNode => <Gate>{screen}</Gate>

/** Three rings: what anyone may see, what any signed-in member of staff may read, and what only the SM on duty may enter. */
export function Routes(): ReactNode {
  const { practice } = useStation()
  return (
    <Switch>
      <Route path="/more" component={StationMore} />
      {practice && <Route path="/exercises" component={Exercises} />}
      <Route path="/more/blanks" component={BlankStock} />
      <Route path="/handover" component={Handover} />
      <Route path="/handover/alone" component={TakeOverAlone} />
      <Route path="/pin/:staff?">{({ staff }) => <SetPin staffId={staff} />}</Route>

      <Route path="/sign-in">{forStaff(<Redirect to="/" replace />)}</Route>
      {readingRoutes(forStaff)}
      <Route path="/inspect/remark">{forStaff(<Remark />)}</Route>
      <Route path="/setup/file">{forStaff(<SetupFile />)}</Route>
      <Route path="/setup">{forStaff(<Setup />)}</Route>

      <Route>
        <Gate onDuty>
          <EntryRoutes />
        </Gate>
      </Route>
    </Switch>
  )
}
