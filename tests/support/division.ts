import { randomUUID } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import pg from 'pg'
import { describe, onTestFinished } from 'vitest'
import { openDivision } from '../../src/division/division'
import { serverFor } from '../../src/division/server'
import type { Engine } from '../../src/division/store/migrations'
import type { Place } from '../../src/division/store/open'
import { makeCode } from '../../src/division/tablets/codes'
import { advanceView, stationsBehind } from '../../src/division/views/advance'
import { SimulatedTablet, type Send } from './simulated-tablet'
import { MORNING } from './station'

/** A PostgreSQL server on which the tests may make databases. */
const POSTGRES = process.env.TEST_DATABASE_URL
if (!POSTGRES)
  console.warn('The server’s tests on PostgreSQL are skipped, because TEST_DATABASE_URL is not set.')

/** The same tests on each database. */
export function onEachEngine(tests: (engine: Engine) => void) {
  describe('on SQLite', () => tests('sqlite'))
  describe.skipIf(!POSTGRES)('on PostgreSQL', () => tests('postgres'))
}

async function asOwner(statement: string) {
  const client = new pg.Client(POSTGRES)
  await client.connect()
  await client.query(statement).finally(() => client.end())
}

/** Empty, and gone when the test ends. */
export async function freshPlace(engine: Engine): Promise<Place> {
  if (engine === 'sqlite') {
    const data = mkdtempSync(join(tmpdir(), 'division-'))
    onTestFinished(() => rmSync(data, { recursive: true, force: true }))
    return { data }
  }
  const name = `test_${randomUUID().replaceAll('-', '')}`
  await asOwner(`create database ${name}`)
  onTestFinished(() => asOwner(`drop database ${name} with (force)`))
  return { database: Object.assign(new URL(POSTGRES ?? ''), { pathname: name }).href }
}

/** A server that is asked without a socket, and whose clock stands until it is moved. A second one can share its `place`. */
export async function testDivision(where: Engine | Place) {
  const place = typeof where === 'string' ? await freshPlace(where) : where
  const [clock, logged] = [{ now: MORNING }, [] as string[]]
  const division = await openDivision(place, () => clock.now)
  const server = await serverFor(division, {
    app: (_, response) => void response.end('The app'),
    log: { write: (line) => void logged.push(line) },
    passwordCost: { N: 16, r: 8, p: 1 },
  })
  onTestFinished(async () => {
    await server.close()
    await division.store.destroy()
  })
  const send: Send = async (method, url, headers, payload) => {
    const { statusCode, body } = await server.inject({ method, url, headers, payload })
    return { status: statusCode, text: body }
  }
  return {
    ...{ place, division, server, clock, logged },
    /** Not yet joined. */
    tablet: (secretKey?: string) => new SimulatedTablet(send, division.signer.key, secretKey),
    async joined(station: string, secretKey?: string) {
      const tablet = this.tablet(secretKey)
      await tablet.join({
        purpose: 'join',
        station,
        code: await makeCode(division, station, 'join', 'admin'),
      })
      return tablet
    },
    /** Does what the reader does behind the receipts. */
    async catchUp() {
      for (const code of await stationsBehind(division.store))
        while (await advanceView(division.store, code));
    },
  }
}
export type TestDivision = Awaited<ReturnType<typeof testDivision>>
