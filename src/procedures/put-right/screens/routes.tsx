import { Redirect, Route } from 'wouter'
import type { Screens } from '../../../app/shared/screens'
import { Latest, OfRow } from './Latest'
import { PutRight } from './PutRight'

export const screens: Screens = {
  bookRoutes: (
    <>
      <Route path="/put-right" component={Latest} />
      <Route path="/put-right/:entry/:act?">
        {({ entry, act }) => <PutRight entry={Number(entry)} act={act} />}
      </Route>
      <Route path="/put-right/:entry/correct/:name">
        {({ entry, name }) => <PutRight entry={Number(entry)} act="correct" name={name} />}
      </Route>
      {/* The addresses that the first release gave its own remedies. */}
      <Route path="/take-back" component={Latest} />
      <Route path="/diary/correct/:entry">
        {({ entry }) => <Redirect to={`/put-right/${entry}/correct/note`} replace />}
      </Route>
      <Route path="/register/:section/:day/:serial">
        {({ section, day, serial }) => <OfRow rowId={`${section}/${day}/${serial}`} />}
      </Route>
    </>
  ),
  drafts: {
    kept: ['correctValue', 'why', 'wordOf'],
    keptUntilLeft: ['overlapped', 'takenBack', 'wordGiven'],
  },
}
