import { Route } from 'wouter'
import type { Screens } from '../../../app/shared/screens'
import { cancellingStep } from '../next-steps'
import { PilotPaper } from '../papers/PilotPaper'
import { AfterPapers } from './AfterPapers'
import { BlankStock } from './BlankStock'
import { Alarms } from './board/Alarms'
import { PastLines } from './board/PastLines'
import { stepPath } from './board/step-label'
import { CopyRows } from './CopyRows'
import { DayChart } from './DayChart'
import { FoundPilot, OpeningPosition } from './OpeningPosition'
import { PilotStep } from './PilotStep'
import { ReadOut } from './ReadOut'
import { RecordMove } from './RecordMove'
import { ImposeRestriction, LiftRestriction } from './Restriction'
import { SendPilot } from './SendPilot'
import { Trips } from './Trips'

const paper = { Form: PilotPaper }

export const screens: Screens = {
  entryRoutes: (
    <>
      <Route path="/send/:line">{({ line }) => <SendPilot lineId={line} />}</Route>
      <Route path="/send/:line/restriction">{({ line }) => <ImposeRestriction lineId={line} />}</Route>
      <Route path="/pilot/:id/:step/:place?">
        {({ id, step, place }) => <PilotStep pilotId={Number(id)} step={step} place={place} />}
      </Route>
      <Route path="/without-authority" component={RecordMove} />
      <Route path="/from-paper" component={CopyRows} />
      <Route path="/restriction">{() => <ImposeRestriction />}</Route>
      <Route path="/restriction/:id">{({ id }) => <LiftRestriction restriction={Number(id)} />}</Route>
      <Route path="/position/:section">{({ section }) => <OpeningPosition sectionId={section} />}</Route>
      <Route path="/position/:section/pilot">{({ section }) => <FoundPilot sectionId={section} />}</Route>
    </>
  ),
  stationRoutes: () => <Route path="/more/blanks" component={BlankStock} />,
  readingRoutes: (guard) => (
    <>
      <Route path="/inspect/chart/:day?">{({ day }) => guard(<DayChart day={day} />)}</Route>
      <Route path="/inspect/trips/:month?">{({ month }) => guard(<Trips month={month} />)}</Route>
    </>
  ),
  papers: {
    authority: paper,
    'work-memo': paper,
    'caution-order': paper,
    'spoken-cautions': paper,
    'pilot-in-memo': paper,
    'siding-memo': paper,
  },
  cancelPath: (position, entry) =>
    position.pilots.flatMap((pilot) => {
      const step = cancellingStep(pilot, entry)
      return step ? stepPath(pilot, step) : []
    })[0] ?? null,
  slots: { pastAlarms: Alarms, pastLines: PastLines, readOut: ReadOut, afterPapers: AfterPapers },
  drafts: {
    keptUntilLeft: [
      'acknowledged',
      'advice',
      'arrival',
      'coupled',
      'leftAt',
      'paperInRed',
      'paperWithdrawn',
      'papers',
      'positionConfirmed',
      'routeSet',
      'sectionClear',
      'shared',
      'stillThere',
      'takeOffLine',
      'trailingEnd',
      'unusedHandedBack',
      'unusedWithdrawn',
      'yardClear',
    ],
    kept: [
      'attached',
      'blanks',
      'boundFor',
      'copies',
      'engineLeft',
      'exceptionalOrder',
      'from',
      'helper',
      'imposedBy',
      'inCharge',
      'initials',
      'leaving',
      'locoPilotName',
      'missing',
      'orderedBy',
      'pilot',
      'restriction',
      'section',
      'to',
      'vouching',
      'wagons',
      'way',
      'whereNow',
      'work',
    ],
  },
}
