// A real tablet's side of the division's protocol, against the real server, with no socket between them.
import { expect } from 'vitest'
import { copyOnce, type Step } from '../../src/desk/division/copy'
import { join } from '../../src/desk/division/join'
import type { Fetch } from '../../src/desk/division/request'
import { fetchForRestore } from '../../src/desk/division/restore'
import { Setback } from '../../src/desk/division/setback'
import { History } from '../../src/division/journals/history'
import { findStation } from '../../src/division/journals/stations'
import { makeCode } from '../../src/division/tablets/codes'
import { codeIn, type Purpose } from '../../src/exchange/division'
import { readMembership } from '../../src/journal/dexie/backup/membership'
import { signingKey } from '../../src/journal/dexie/keys'
import { rawEntry } from '../../src/journal/format/row'
import { addToCatalogue } from '../../src/messages/catalogue'
import { LATER_PARTS } from '../../src/messages/later'
import { restoreOnto } from './backups'
import type { TestDivision } from './division'
import { StoredStation } from './stored'
import { COAL } from './yard'

addToCatalogue(LATER_PARTS)

export const fetchOf =
  ({ server }: TestDivision): Fetch =>
  async (address, { method, headers, body }) => {
    const reply = await server.inject({
      method: method === 'POST' ? 'POST' : 'GET',
      url: address.slice(1),
      headers: headers as Record<string, string>,
      payload: body ? Buffer.from(body as Uint8Array) : undefined,
    })
    return new Response(reply.body, { status: reply.statusCode })
  }

export const NO_NETWORK: Fetch = () => Promise.reject(new TypeError('Failed to fetch'))

export const codeFrom = async (at: TestDivision, purpose: Purpose, station = 'DMO') =>
  codeIn(await makeCode(at.division, station, purpose, 'admin')) ?? ''

export async function joinWith(station: StoredStation, fetch: Fetch, code: string, practice = false) {
  await join({ desk: station.desk, practice, secretKey: await signingKey(station.database) }, fetch, code)
}

export async function joinedTo(at: TestDivision, given?: StoredStation) {
  const station = given ?? (await StoredStation.open([COAL]))
  await joinWith(station, fetchOf(at), await codeFrom(at, 'join'))
  return station
}

export async function writeNotes(station: StoredStation, count: number, text = 'A note') {
  for (let done = 0; done < count; done++)
    expect((await station.give({ type: 'writeNote', text })).refusals).toEqual([])
}

/** Gives `done`, or the key of the message that says why not. */
export async function copyAll(station: StoredStation, fetch: Fetch, bytes?: number) {
  let step: Step = 'more'
  while (step === 'more') step = await copyOnce(station.desk, fetch, bytes)
  return step instanceof Setback ? step.reason.key : step
}

export async function memberOf({ database }: StoredStation) {
  const member = await readMembership(database)
  if (!member) throw new Error('The tablet has not joined')
  return member
}

export const hashesOn = async ({ database }: StoredStation) =>
  (await database.entries.toArray()).map((row) => rawEntry(row).hash)

/** Of each branch, the station's first. */
export async function hashesAt({ division: { store } }: TestDivision) {
  const { branches = [] } = (await findStation(store, 'DMO')) ?? {}
  const journals = branches.map((one) => new History(store, branches, one).rowsBetween(0, one.last))
  return (await Promise.all(journals)).map((rows) => rows.map(({ hash }) => hash))
}

export async function restoredFrom(at: TestDivision, code?: string, tablet = new StoredStation()) {
  const spent = code ?? (await codeFrom(at, 'restore'))
  const { files, enrolment } = await fetchForRestore(tablet.database, fetchOf(at), spent)
  return restoreOnto(
    tablet,
    files.map(({ source }) => source as File),
    { enrolment },
  )
}
