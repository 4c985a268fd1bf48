// Every route of the server, from Fastify's own list, is asked by everyone who should not be answered.
import Fastify, { type FastifyInstance } from 'fastify'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { expect, it } from 'vitest'
import { stray } from '../../tests/support/commands'
import { onEachEngine, testDivision, type TestDivision } from '../../tests/support/division'
import { journalOf } from '../../tests/support/journals'
import { administratorOf, colleagueOf, linkOn, OfficeClient, PASSWORD } from '../../tests/support/office'
import { rowsOf } from '../../tests/support/simulated-tablet'
import { section, TestStation } from '../../tests/support/station'
import { officeRoutes } from './office/routes'
import type { Engine } from './store/migrations'

type Who = 'anyone' | 'signed' | 'tablet' | 'account' | 'administrator'

/** Written out, and not read from the routes, so that a new or loosened route fails until it is thought about here. */
const MAY: Record<string, Who> = {
  'GET /*': 'anyone',
  'GET /health': 'anyone',
  'GET /division/hello': 'anyone',
  'POST /division/join': 'signed',
  'POST /division/entries': 'tablet',
  'GET /division/files/:index': 'tablet',
  'GET /office/office.css': 'anyone',
  'GET /office/sign-in': 'anyone',
  'POST /office/sign-in': 'anyone',
  'GET /office/links/:secret': 'anyone',
  'POST /office/links/:secret': 'anyone',
  'GET /office': 'account',
  'GET /office/*': 'account',
  'POST /office/sign-out': 'account',
  'GET /office/password': 'account',
  'POST /office/password': 'account',
  'GET /office/search': 'account',
  'GET /office/figures': 'account',
  'GET /office/figures.xlsx': 'account',
  'GET /office/stations/:code': 'account',
  'POST /office/stations/:code/seen': 'account',
  'GET /office/stations/:code/figures': 'account',
  'GET /office/stations/:code/figures.xlsx': 'account',
  'GET /office/stations/:code/branches/:branch/files': 'account',
  'GET /office/stations/:code/branches/:branch/files/:index': 'account',
  'GET /office/record': 'administrator',
  'GET /office/accounts': 'administrator',
  'GET /office/add-account': 'administrator',
  'POST /office/add-account': 'administrator',
  'GET /office/accounts/:id': 'administrator',
  'POST /office/accounts/:id': 'administrator',
  'GET /office/accounts/:id/reset': 'administrator',
  'POST /office/accounts/:id/reset': 'administrator',
  'GET /office/accounts/:id/link': 'administrator',
  'GET /office/add-station': 'administrator',
  'POST /office/add-station': 'administrator',
  'POST /office/stations/:code/remove': 'administrator',
  'GET /office/stations/:code/code': 'administrator',
  'POST /office/stations/:code/code': 'administrator',
  'GET /office/stations/:code/tablets/:key/revoke': 'administrator',
  'POST /office/stations/:code/tablets/:key/revoke': 'administrator',
  'GET /office/stations/:code/branches/:branch/choose': 'administrator',
  'POST /office/stations/:code/branches/:branch/choose': 'administrator',
}

interface Route {
  method: 'GET' | 'HEAD' | 'POST'
  pattern: string
  key: string
}

async function withRoutes(engine: Engine) {
  const routes: Route[] = []
  const listen = (message: unknown) =>
    (message as { fastify: FastifyInstance }).fastify.addHook('onRoute', ({ method, url: pattern }) => {
      for (const one of [method].flat() as Route['method'][])
        routes.push({
          method: one,
          pattern,
          key: `${one.replace('HEAD', 'GET')} ${pattern.replace(/\/$/, '')}`,
        })
    })
  subscribe('fastify.initialization', listen)
  const at = await testDivision(engine).finally(() => unsubscribe('fastify.initialization', listen))
  return { at, routes }
}

/** All that a refused request must leave alone. */
const stateOf = ({ division: { store } }: TestDivision) =>
  Promise.all(
    (
      [
        'stations',
        'branches',
        'entries',
        'audit',
        'tablets',
        'codes',
        'accounts',
        'charges',
        'links',
        'signins',
        'seen',
      ] as const
    ).map((table) => store.selectFrom(table).selectAll().execute()),
  )

const HERE = { 'sec-fetch-site': 'same-origin' }
/** What only DMO's books say. */
const OF_DMO = /Demopuram|DMO|SECRET/

onEachEngine((engine) => {
  it('answers each route only to those who may use it', async () => {
    const { at, routes } = await withRoutes(engine)
    expect([...new Set(routes.map(({ key }) => key))].sort()).toEqual(Object.keys(MAY).sort())

    const books = new TestStation([section('Coal')])
    books.must(stray('SECRET', 'Coal'))
    const [own, fork, other] = [await at.joined('DMO'), await at.joined('DMO'), await at.joined('OTH')]
    await own.upload(rowsOf(books.entries))
    await fork.upload(journalOf('x'))
    await other.upload(journalOf('a', { name: 'Otherpet', code: 'OTH' }), 0, 4, {
      station: 'Otherpet',
      code: 'OTH',
    })
    await at.catchUp()
    const administrator = await administratorOf(at)
    const [outsider, inspector] = [
      await colleagueOf(at, administrator, 'Out', 'OTH'),
      await colleagueOf(at, administrator, 'In', 'DMO'),
    ]
    const link = linkOn(await administrator.submit('/office/add-account', { name: 'New', role: 'inspector' }))
    const stranger = new OfficeClient(at.server)

    const named = {
      code: 'DMO',
      branch: 'DMO-01',
      key: own.signer.key,
      index: '0',
      id: inspector.page.split('/').at(-1),
      secret: link.split('/').at(-1),
    }
    const urlOf = ({ pattern }: Route, changes = {}) =>
      `${pattern.replace(/:(\w+)/g, (_, name: string) => ({ ...named, ...changes })[name as 'code']).replace('*', 'elsewhere')}?by=train&text=secret&after=none`
    // Enough for any of the forms to be done, were it let through.
    const typed = {
      ...{
        name: 'Asha',
        password: PASSWORD,
        again: PASSWORD,
        present: PASSWORD,
        role: 'administrator',
        state: 'disabled',
      },
      ...{
        links: '1',
        code: 'NEW',
        purpose: 'join',
        after: 'none',
        branch: 'DMO-01',
        entries: '4',
        irregular: '1',
      },
    }
    const ask = async (
      client: OfficeClient,
      route: Route,
      token: string,
      headers: Record<string, string> = HERE,
      url = urlOf(route),
    ) => client.send(route.method, url, route.method === 'POST' ? { ...typed, token } : undefined, headers)
    const [ofAdministrator, ofOutsider, ofInspector] = [
      await administrator.token(),
      await outsider.token(),
      await inspector.token(),
    ]
    const ofStranger =
      /name="token" value="([^"]+)"/.exec((await stranger.get('/office/sign-in')).html)?.[1] ?? ''
    const before = await stateOf(at)

    for (const route of routes) {
      const { method, pattern, key } = route
      const [may, says] = [MAY[key], `${method} ${pattern}`]
      const needsAccount = may === 'account' || may === 'administrator'

      if (may === 'anyone' && method !== 'POST') {
        const page = await ask(stranger, route, '')
        expect([page.status, OF_DMO.test(page.html)], says).toEqual([200, false])
      }
      if (may === 'signed' || may === 'tablet')
        for (const client of [stranger, administrator])
          expect((await ask(client, route, ofAdministrator)).status, says).toBe(401)
      if (may === 'tablet') {
        const [path, body] = [
          urlOf(route).slice('/division/'.length),
          method === 'POST' ? own.fileOf(journalOf('abc')) : undefined,
        ]
        expect((await at.tablet().ask(path, body)).status, says).toBe(401)
        const { status, text } = await other.ask(path, body)
        expect([status, OF_DMO.test(text)], says).toEqual([body ? 403 : 200, false])
      }

      if (needsAccount)
        for (const headers of [
          HERE,
          { ...HERE, authorization: other.headersFor(urlOf(route)).authorization },
        ]) {
          const page = await ask(stranger, route, ofStranger, headers)
          expect([page.status, page.headers.location], says).toEqual(
            pattern.includes('/files')
              ? [401, undefined]
              : [303, expect.stringMatching(/^\/office\/sign-in/)],
          )
          expect(page.html, says).not.toMatch(OF_DMO)
        }
      if (pattern.includes(':code')) {
        const page = await ask(outsider, route, ofOutsider)
        const absent = await ask(
          outsider,
          route,
          ofOutsider,
          HERE,
          urlOf(route, { code: 'NONE', branch: 'NONE-01' }),
        )
        expect([page.status, page.html], says).toEqual([404, absent.html])
        expect(
          (await ask(administrator, route, ofAdministrator, HERE, urlOf(route, { code: 'NONE' }))).status,
          says,
        ).toBe(404)
      } else if (may === 'account' && method === 'GET' && !pattern.endsWith('.xlsx'))
        expect((await ask(outsider, route, '')).html, says).not.toMatch(OF_DMO)
      // Another station's branch or tablet, under a station that may be seen.
      if (/:branch|:key/.test(pattern))
        expect(
          (await ask(administrator, route, ofAdministrator, HERE, urlOf(route, { code: 'OTH' }))).status,
          says,
        ).toBe(404)
      if (may === 'administrator') expect((await ask(inspector, route, ofInspector)).status, says).toBe(403)

      if (method === 'POST' && pattern.startsWith('/office')) {
        const [client, token] = needsAccount ? [administrator, ofAdministrator] : [stranger, ofStranger]
        const tries: [string, Record<string, string>][] = [
          ['', HERE],
          [ofInspector, HERE],
          [token, {}],
          [token, { origin: 'https://elsewhere.example' }],
          [token, { origin: 'null' }],
          [token, { 'sec-fetch-site': 'cross-site' }],
          [token, { 'sec-fetch-site': 'same-site' }],
        ]
        for (const [sent, headers] of tries) {
          const page = await ask(client, route, sent, headers)
          expect([page.status, page.words], says).toEqual([403, expect.stringMatching(/nothing was done/i)])
        }
      }
    }
    expect(await stateOf(at)).toEqual(before)

    // The same addresses do answer those who may use them, and refuse a NUL in any part with a message.
    for (const route of routes.filter(
      ({ method, pattern }) => method === 'GET' && /^\/office(?!\/\*)/.test(pattern),
    )) {
      const client = MAY[route.key] === 'administrator' ? administrator : inspector
      expect((await ask(client, route, '')).status, route.key).toBe(200)
      for (const [, name = ''] of route.pattern.matchAll(/:(\w+)/g))
        expect((await ask(client, route, '', HERE, urlOf(route, { [name]: 'a%00' }))).status, route.key).toBe(
          400,
        )
    }
    expect((await inspector.get('/office/search?by=train&text=secret')).words).toMatch(/Demopuram.*SECRET/)
    const older = await administrator.send(
      'POST',
      '/office/add-station',
      { code: 'NEW', token: ofAdministrator },
      { origin: 'http://localhost', host: 'localhost' },
    )
    expect(older.status).toBe(303)
  })
})

it('will not take a route of the office that does not say who may use it', async () => {
  const { division } = await testDivision('sqlite')
  const server = Fastify().register(async (office) => {
    await officeRoutes(office, division)
    office.get('/forgotten', () => 'Open to all')
  })
  await expect(server.ready()).rejects.toThrow('/forgotten does not say who may use it')
})
