import { readFileSync } from 'node:fs'
import { filesIn } from '../../support/files'

export interface Route {
  name: string
  /** Matches what a test notes of it, such as `station /signal/4/advise`. */
  seen: RegExp
}

/** A route of an in-charge's device counts only if it was seen on one. */
export function routesIn(file: string, source: string): Route[] {
  const keeper = /DeviceApp|trip|operating-in-charge|device/.test(file) ? 'device' : '\\w+'
  return [...source.matchAll(/<Route\s+path="([^"]+)"/g)].map(([, path = '']) => {
    const pattern = path.replace(/\/:\w+\?/g, '(/[^/]+)?').replace(/:\w+/g, '[^/]+')
    return { name: `${path} (${file})`, seen: new RegExp(`^${keeper} ${pattern}$`) }
  })
}

export const allRoutes = () =>
  filesIn('src', /\.tsx$/).flatMap((file) => routesIn(file, readFileSync(file, 'utf8')))

interface Run {
  /** The ids of every test that there is, and of those that ran. */
  all: string[]
  ran: ReadonlySet<string>
  checked: string[]
}

/** A run is whole if every test ran, whatever flags it was given. */
export function verdictOn(routes: Route[], { all, ran, checked }: Run) {
  const count = all.filter((id) => ran.has(id)).length
  if (count < all.length)
    return {
      failed: false,
      says: `${count} of ${all.length} tests ran, so it was not checked that every route is tested.`,
    }
  const missed = routes.filter(({ seen }) => !checked.some((address) => seen.test(address)))
  return missed.length > 0
    ? {
        failed: true,
        says: ['No test checked these routes for access:', ...missed.map(({ name }) => name)].join('\n  '),
      }
    : { failed: false, says: `All ${routes.length} routes were checked for access.` }
}
