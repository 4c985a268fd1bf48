import type { ReactNode } from 'react'
import { Route } from 'wouter'
import { WhenSetUp } from '../../../app/shared/procedure'
import type { Screens } from '../../../app/shared/screens'
import { TRACK_PACKS } from '../pack'
import { TrackOrderForm } from '../papers/TrackOrderForm'
import { blanks } from './blanks'
import { ReportTrack } from './ReportTrack'
import { TrackCaution } from './TrackCaution'
import { TrackStep } from './TrackStep'

const whenSetUp = (screen: ReactNode): ReactNode => (
  <WhenSetUp packs={TRACK_PACKS} needsBlockSection>
    {screen}
  </WhenSetUp>
)

export const screens: Screens = {
  entryRoutes: (
    <>
      <Route path="/track">{whenSetUp(<ReportTrack />)}</Route>
      <Route path="/track/:id/:step?">
        {({ id, step }) => whenSetUp(<TrackStep id={Number(id)} step={step} />)}
      </Route>
      <Route path="/caution/:line/:run">
        {({ line, run }) => whenSetUp(<TrackCaution line={line} run={run} />)}
      </Route>
    </>
  ),
  papers: { 'track-caution-order': { Form: TrackOrderForm } },
  blanks,
  drafts: {
    keptUntilLeft: [
      'certified',
      'engineerOnBoard',
      'finding',
      'knowsOfStanding',
      'ridden',
      'visibility',
      'wrongLine',
    ],
    kept: ['engineer', 'felt', 'heading', 'locoPilot', 'memoText', 'trainsInside'],
  },
}
