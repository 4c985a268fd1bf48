import { expect, it, vi } from 'vitest'
import { testDivision } from '../../../tests/support/division'
import {
  copyAll,
  fetchOf,
  hashesAt,
  hashesOn,
  joinedTo,
  memberOf,
  NO_NETWORK,
  restoredFrom,
  writeNotes,
} from '../../../tests/support/joined-station'
import { PIN, StoredStation } from '../../../tests/support/stored'
import { COAL } from '../../../tests/support/yard'
import { signerFor } from '../../division/signatures'
import { revoke } from '../../division/tablets/enrol'
import { textOfReceipt, type Receipt } from '../../exchange/division'
import { publicKeyOf } from '../../exchange/keys'
import { forgetMembership, readMembership } from '../../journal/dexie/backup/membership'
import { signingKey } from '../../journal/dexie/keys'
import { hashOf } from '../../journal/format/hash'
import { rawEntry } from '../../journal/format/row'
import { MINUTE_MS } from '../../station/time'
import { copyOnce } from './copy'
import type { Fetch } from './request'
import { isCurrent, waitingOf } from './standing'

async function copied(notes = 0) {
  const at = await testDivision('sqlite')
  const [station, fetch] = [await joinedTo(at), fetchOf(at)]
  await writeNotes(station, notes)
  expect(await copyAll(station, fetch)).toBe('done')
  return { at, station, fetch }
}

async function standingOf(station: StoredStation) {
  const [member, { entries }] = [await memberOf(station), await station.position()]
  return { waiting: waitingOf(member, entries), current: isCurrent(member, entries, station.now) }
}

/** The entries and bytes of each batch that goes through it. */
function counting(fetch: Fetch) {
  const batches: { entries: number; bytes: number }[] = []
  const counted: Fetch = (address, init) => {
    const body = Buffer.from(init.body as Uint8Array)
    batches.push({ entries: body.toString().split('\n').length - 3, bytes: body.length })
    return fetch(address, init)
  }
  return { batches, counted }
}

it('asks nothing of the network unless the tablet has joined', async () => {
  const fetch = vi.fn(NO_NETWORK)
  expect(await copyAll(await StoredStation.open([COAL]), fetch)).toBe('done')
  expect(fetch).not.toHaveBeenCalled()
})

it('copies a journal in batches of 500 entries at most, within the bytes allowed, and a long entry alone', async () => {
  const { at, station, fetch } = await copied()
  const { batches, counted } = counting(fetch)
  await writeNotes(station, 503)
  await copyAll(station, counted)
  await copyAll(station, counted)
  expect(batches.splice(0).map(({ entries }) => entries)).toEqual([500, 3, 0])

  await writeNotes(station, 6, 'क'.repeat(500))
  await copyAll(station, counted, 4500)
  expect(batches.splice(0).map(({ entries, bytes }) => bytes < 5500 && entries)).toEqual([2, 2, 2])
  await writeNotes(station, 2)
  await copyAll(station, counted, 1)
  expect(batches.map(({ entries }) => entries)).toEqual([1, 1])
  expect(await hashesAt(at)).toEqual([await hashesOn(station)])
})

it('is current while an entry is on its way, and not through an outage', async () => {
  const { station, fetch } = await copied()
  expect(await copyAll(station, NO_NETWORK)).toBe('division.unanswered')
  expect(await standingOf(station)).toEqual({ waiting: 0, current: true })
  await writeNotes(station, 2)
  expect(await standingOf(station)).toEqual({ waiting: 2, current: false })

  await station.restart()
  await copyAll(station, fetch)
  await writeNotes(station, 1)
  expect(await standingOf(station)).toEqual({ waiting: 1, current: true })
  station.now += 11 * MINUTE_MS
  expect(await standingOf(station)).toEqual({ waiting: 1, current: false })
})

it('believes no receipt that another has signed, or that is for another journal, entry or hash', async () => {
  const { at, station, fetch } = await copied()
  const { receipt } = await memberOf(station)
  await writeNotes(station, 1)
  const [own, other] = [at.division.signer, 'a'.repeat(64)]
  for (const [signer, changes] of [
    [signerFor(other), {}],
    [own, { journal: other }],
    [own, { hash: other }],
    [own, { last: 999 }],
  ] as const) {
    const forging: Fetch = async (address, init) => {
      const answer = (await (await fetch(address, init)).json()) as { receipt: Receipt }
      const head = { ...answer.receipt, ...changes }
      return Response.json({ ...answer, receipt: { ...head, signature: signer.sign(textOfReceipt(head)) } })
    }
    expect(await copyAll(station, forging)).toBe('division.badReceipt')
    expect((await memberOf(station)).receipt).toEqual(receipt)
  }
  expect(await copyAll(station, fetch)).toBe('done')
})

it('sends again what a server has lost since it signed for it, and says so', async () => {
  const { at, station } = await copied(5)
  const signedFor = (await station.position()).entries
  // The same server, put back from an older backup of its own.
  const older = await testDivision('sqlite')
  Object.assign(older.division, { signer: at.division.signer })
  const rows = (await station.database.entries.toArray()).map(rawEntry)
  await (await older.joined('DMO', await signingKey(station.database))).upload(rows, 0, 3)

  const { batches, counted } = counting(fetchOf(older))
  expect(await copyAll(station, counted)).toBe('done')
  expect(batches.map(({ entries }) => entries)).toEqual([0, signedFor - 3])
  expect(await memberOf(station)).toMatchObject({ shortfall: { signedFor }, receipt: { last: signedFor } })
  expect(await hashesAt(older)).toEqual([await hashesOn(station)])
})

it('says that it is revoked or unknown, or that the key has changed, until it has joined again', async () => {
  const { at, station, fetch } = await copied()
  await revoke(at.division, 'DMO', publicKeyOf(await signingKey(station.database)), 'admin')
  expect(await copyAll(station, fetch)).toBe('division.refused.revoked')
  await copyAll(station, NO_NETWORK)
  expect((await memberOf(station)).setback?.reason.key).toBe('division.refused.revoked')
  expect(await standingOf(station)).toEqual({ waiting: 0, current: false })
  expect(await copyAll(await joinedTo(at, station), fetch)).toBe('done')
  expect(await memberOf(station)).toMatchObject({ setback: null, shortfall: null })

  const [other, forgetful] = [await testDivision('sqlite'), await testDivision('sqlite')]
  Object.assign(forgetful.division, { signer: at.division.signer })
  expect(await copyAll(station, fetchOf(forgetful))).toBe('division.refused.unknownTablet')
  expect(await copyAll(station, fetchOf(other))).toBe('division.otherServer')
  expect(await copyAll(await joinedTo(other, station), fetchOf(other))).toBe('done')
  expect(await hashesAt(other)).toEqual([await hashesOn(station)])
})

it.each(['edited', 'edited and hashed again', 'removed'] as const)(
  'copies up to an entry that was %s, wherever a batch ends, and names it',
  async (damage) => {
    for (const bytes of [1, undefined]) {
      const { at, station, fetch } = await copied()
      const entry = (await station.position()).entries + 3
      await writeNotes(station, 5)
      const row = rawEntry(await station.database.entries.get(entry))
      const text = row.text.replace('A note', 'A lie')
      if (damage === 'removed') await station.database.entries.delete(entry)
      else
        await station.database.entries.put({
          ...row,
          text,
          hash: damage === 'edited' ? row.hash : hashOf(text),
        })

      await copyAll(station, fetch, bytes)
      expect(await memberOf(station)).toMatchObject({
        receipt: { last: entry - 1 },
        setback: { reason: { key: 'division.damaged', values: { entry } }, passing: false },
      })
      expect(await hashesAt(at)).toEqual([(await hashesOn(station)).slice(0, entry - 1)])
    }
  },
)

it('sends a retired tablet’s last entry', async () => {
  const { at, station, fetch } = await copied()
  await station.give({ type: 'retireTablet', confirmed: true }, { proof: { staffId: 'sm-1', pin: PIN } })
  expect((await station.position()).custody.retiredAt).not.toBeNull()
  await copyAll(station, fetch)
  expect(await hashesAt(at)).toEqual([await hashesOn(station)])
})

it('tells both tablets when two are working one station, and refuses no entry on either', async () => {
  const { at, station: old, fetch } = await copied()
  const fresh = await restoredFrom(at)
  await copyAll(old, fetch)
  expect((await memberOf(old)).heard).toMatchObject({ kind: 'apart', twoTablets: false })
  for (const tablet of [old, fresh]) {
    await writeNotes(tablet, 1)
    await copyAll(tablet, fetch)
  }
  expect((await memberOf(old)).heard).toMatchObject({ kind: 'apart', twoTablets: true })
  expect((await memberOf(fresh)).heard).toMatchObject({ kind: 'copied', twoTablets: true })
  expect(await standingOf(old)).toEqual({ waiting: 1, current: false })
  expect(await hashesAt(at)).toEqual([await hashesOn(fresh), await hashesOn(old)])
})

it('stays stopped when an answer comes after copying was stopped', async () => {
  const { station, fetch } = await copied()
  await copyOnce(station.desk, (...request) =>
    forgetMembership(station.database).then(() => fetch(...request)),
  )
  expect(await readMembership(station.database)).toBeNull()
})

it.each([1, 2, 3])(
  'never claims more than the server holds, through dropped requests, dropped answers and repeats (seed %i)',
  async (seed) => {
    let state = seed
    const below = (bound: number) => (state = (state * 48_271) % 2_147_483_647) % bound
    const { at, station, fetch } = await copied()
    const [earlier, met]: [Parameters<Fetch>[], Set<string>] = [[], new Set()]
    const FATES = [
      'dropped',
      'answer dropped',
      'answer cut',
      'old one repeated',
      'old answer',
      'whole',
    ] as const
    const faulty: Fetch = async (...request) => {
      earlier.push(request)
      const [fate = 'whole', old = request] = [FATES[below(FATES.length)], earlier[below(earlier.length)]]
      met.add(fate)
      if (fate === 'dropped') return NO_NETWORK(...request)
      if (fate === 'old answer') return fetch(...old)
      const response = await fetch(...request)
      if (fate === 'old one repeated') await fetch(...old)
      if (fate === 'answer cut') return new Response((await response.text()).slice(0, 90))
      return fate === 'answer dropped' ? NO_NETWORK(...request) : response
    }

    for (let turn = 0; turn < 50; turn++) {
      await writeNotes(station, below(4))
      if (below(10) === 0) await station.restart()
      await copyOnce(station.desk, faulty, 1 + below(4000))
      const [{ receipt, shortfall }, [held = []]] = [await memberOf(station), await hashesAt(at)]
      expect(held).toEqual((await hashesOn(station)).slice(0, held.length))
      expect([receipt?.hash, shortfall]).toEqual([held[(receipt?.last ?? 1) - 1], null])
    }
    expect(met.size).toBe(FATES.length)
    expect(await copyAll(station, fetch)).toBe('done')
    expect(await hashesAt(at)).toEqual([await hashesOn(station)])
    expect(await standingOf(station)).toEqual({ waiting: 0, current: true })
  },
)
