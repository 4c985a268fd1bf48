import { describe, expect, it } from 'vitest'
import { allRoutes, routesIn, verdictOn } from './routes'

const routes = [
  ...routesIn('signals/routes.tsx', '<Route path="/signal/:id/:step?">'),
  ...routesIn('trip/routes.tsx', '<Route\n  path="/report">'),
]
const verdict = (ran: string[], ...checked: string[]) =>
  verdictOn(routes, { all: ['a', 'b'], ran: new Set(ran), checked })

describe('the check that every route is tested', () => {
  it('passes a whole run that saw every route', () => {
    expect(verdict(['b', 'a'], 'station /signal/4', 'device /report')).toEqual({
      failed: false,
      says: 'All 2 routes were checked for access.',
    })
  })

  it('fails a whole run that missed one, or saw a device’s route only at a station', () => {
    expect(verdict(['a', 'b'], 'station /signal/4/advise', 'station /report')).toEqual({
      failed: true,
      says: 'No test checked these routes for access:\n  /report (trip/routes.tsx)',
    })
  })

  it('says that it did not check a partial run, however often its tests were repeated', () => {
    expect(verdict(['a', 'a-again'])).toEqual({
      failed: false,
      says: '1 of 2 tests ran, so it was not checked that every route is tested.',
    })
  })

  it('finds the routes of the procedures', () => {
    expect(allRoutes().map(({ name }) => name)).toContain(
      '/signal (src/procedures/signals/screens/routes.tsx)',
    )
  })
})
