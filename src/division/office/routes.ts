// The office: pages made on the server, with plain forms and no script.
import cookie from '@fastify/cookie'
import type { FastifyInstance } from 'fastify'
import type { Division } from '../division'
import { accountRoutes } from './accounts/account-routes'
import { linkRoutes } from './accounts/link-routes'
import { ownPasswordRoutes } from './accounts/own-password-routes'
import { Passwords, type Cost } from './accounts/passwords'
import { signInRoutes } from './accounts/sign-in-routes'
import { answerFailure } from './failure'
import { ANYONE, guard, SIGNED_IN } from './gate'
import { notFound } from './problem'
import { figureRoutes } from './reading/figure-routes'
import { recordRoutes } from './reading/record-routes'
import { searchRoutes } from './reading/search-routes'
import { addingRoutes } from './stations/adding-routes'
import { branchRoutes } from './stations/branch-routes'
import { codeRoutes } from './stations/code-routes'
import { fileRoutes } from './stations/file-routes'
import { overviewRoutes } from './stations/overview-routes'
import { stationRoutes } from './stations/station-routes'
import { revokingRoutes } from './stations/tablet-routes'

export { firstAccountLink } from './accounts/links'
export { OFFICE_PATH } from './paths'

const POLICY =
  "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"

const ROUTES = [
  ...[signInRoutes, linkRoutes, ownPasswordRoutes, accountRoutes],
  ...[overviewRoutes, stationRoutes, addingRoutes, codeRoutes, revokingRoutes, branchRoutes, fileRoutes],
  ...[searchRoutes, figureRoutes, recordRoutes],
]

export async function officeRoutes(app: FastifyInstance, division: Division, cost?: Cost): Promise<void> {
  await app.register(cookie)
  app.removeAllContentTypeParsers()
  app.addContentTypeParser('application/x-www-form-urlencoded', { parseAs: 'string' }, (_, body, done) =>
    done(null, Object.fromEntries(new URLSearchParams(String(body)))),
  )
  app.addHook('onRequest', (_, reply, done) => {
    reply.header('Content-Security-Policy', POLICY)
    done()
  })
  app.setErrorHandler(answerFailure)
  guard(app, division)

  const office = { ...division, passwords: new Passwords(cost) }
  for (const routes of ROUTES) routes(app, office)
  // Loaded late, so that the server's source also runs without Vite.
  app.get('/office.css', ANYONE, async (_, reply) =>
    reply.type('text/css; charset=utf-8').send((await import('./page/office.css?inline')).default),
  )
  app.get('/*', SIGNED_IN, () => Promise.reject(notFound()))
}
