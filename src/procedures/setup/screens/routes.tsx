import { Route } from 'wouter'
import type { Screens } from '../../../app/shared/screens'
import { BlockSectionForm } from './BlockSectionForm'
import { BooksForm } from './BooksForm'
import { PacksForm } from './PacksForm'
import { RemoveFromSetup } from './RemoveFromSetup'
import { SectionForm } from './SectionForm'
import { SetPin } from './SetPin'
import { Setup } from './Setup'
import { SetupFile } from './SetupFile'
import { SetupInForce } from './SetupInForce'
import { StaffForm } from './StaffForm'
import { StationForm } from './StationForm'
import { SteepLinesForm } from './SteepLinesForm'

export const screens: Screens = {
  // A retired tablet has it too.
  readingRoutes: () => <Route path="/pin/:staff?">{({ staff }) => <SetPin staffId={staff} />}</Route>,
  stationRoutes: (forStaff) => (
    <>
      <Route path="/setup/file">{forStaff(<SetupFile />)}</Route>
      <Route path="/setup">{forStaff(<Setup />)}</Route>
    </>
  ),
  entryRoutes: (
    <>
      <Route path="/setup/station" component={StationForm} />
      <Route path="/setup/section/:id?">{({ id }) => <SectionForm sectionId={id} />}</Route>
      <Route path="/setup/copy/:id">{({ id }) => <SectionForm copyOf={id} />}</Route>
      <Route path="/setup/staff/:id?">{({ id }) => <StaffForm staffId={id} />}</Route>
      <Route path="/setup/block/:id?">{({ id }) => <BlockSectionForm id={id} />}</Route>
      <Route path="/setup/steep" component={SteepLinesForm} />
      <Route path="/setup/books" component={BooksForm} />
      <Route path="/setup/rules" component={PacksForm} />
      <Route path="/setup/remove/:id">{({ id }) => <RemoveFromSetup id={id} />}</Route>
    </>
  ),
  slots: { setupInForce: SetupInForce },
  drafts: {
    keptUntilLeft: ['noCautions', 'noCrossings', 'noMeans', 'reference', 'remove'],
    kept: [
      'booksKept',
      'steepLines',
      'code',
      'crossingName',
      'end',
      'isolated',
      'kilometres',
      'length',
      'lineName',
      'lines',
      'manned',
      'meansProvided',
      'name',
      'neighbour',
      'neighbourKm',
      'outward',
      'ownEngines',
      'pack',
      'pnSource',
      'pushing',
      'pushingInstructions',
      'receptionLines',
      'roles',
      'startsAt',
      'stationKm',
      'swrEdition',
      'usualMinutes',
      'freeHours',
      'voucher',
      'worked',
    ],
  },
}
