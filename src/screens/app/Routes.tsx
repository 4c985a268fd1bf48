import type { ReactNode } from 'react'
import { Redirect, Route, Switch } from 'wouter'
import type { Procedure } from '../../station/setup'
import { Retire } from '../backup/Retire'
import { bookRoutes } from '../books/book-routes'
import { Handover } from '../handover/Handover'
import { TakeOverAlone } from '../handover/TakeOverAlone'
import { Remark } from '../inspect/Remark'
import { BlankStock } from '../more/BlankStock'
import { StationMore } from '../more/More'
import { DeclareFailure, RestoreCommunication } from '../out-of-course/Communication'
import { RecordMove } from '../out-of-course/RecordMove'
import { ImposeRestriction, LiftRestriction } from '../out-of-course/Restriction'
import { TakeBack } from '../out-of-course/TakeBack'
import { Parties } from '../parties/Parties'
import { PilotStep } from '../pilot/PilotStep'
import { SendPilot } from '../pilot/SendPilot'
import { Exercises } from '../practice/Exercises'
import { AskPushBack } from '../push-back/AskPushBack'
import { PushBackStep } from '../push-back/PushBackStep'
import { Compared, ScanRecord } from '../scan/ScanRecord'
import { BlockSectionForm } from '../setup/BlockSectionForm'
import { FoundPilot, OpeningPosition } from '../setup/OpeningPosition'
import { PacksForm } from '../setup/PacksForm'
import { RemoveFromSetup } from '../setup/RemoveFromSetup'
import { SectionForm } from '../setup/SectionForm'
import { Setup } from '../setup/Setup'
import { SetupFile } from '../setup/SetupFile'
import { StaffForm } from '../setup/StaffForm'
import { StationForm } from '../setup/StationForm'
import { WhenSetUp } from '../shared/procedure'
import { SetPin } from '../sign-in/SetPin'
import { Gate } from '../sign-in/SignIn'
import { PutSignalBack } from '../signals/PutSignalBack'
import { SignalStep } from '../signals/SignalStep'
import { Speeds } from '../speeds/Speeds'
import { ReportTrack } from '../track/ReportTrack'
import { TrackCaution } from '../track/TrackCaution'
import { TrackStep } from '../track/TrackStep'
import { readingRoutes } from './reading-routes'
import { useStation } from './station'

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
