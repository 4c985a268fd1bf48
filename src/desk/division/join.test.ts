import { expect, it, onTestFinished, vi } from 'vitest'
import { testDivision } from '../../../tests/support/division'
import {
  codeFrom,
  fetchOf,
  joinedTo,
  joinWith,
  memberOf,
  NO_NETWORK,
} from '../../../tests/support/joined-station'
import { StoredStation } from '../../../tests/support/stored'
import { COAL } from '../../../tests/support/yard'
import { REFUSALS } from '../../exchange/division'
import { publicKeyOf } from '../../exchange/keys'
import { readMembership } from '../../journal/dexie/backup/membership'
import { signingKey } from '../../journal/dexie/keys'
import { askServerKey, PATIENCE_MS, type Fetch } from './request'
import { setbackIn } from './setback'

const answering =
  (status: number, body: string): Fetch =>
  () =>
    Promise.resolve(new Response(body, { status }))

it('[Precaution.28] pins the server’s key, and records its own in the journal before anything is sent', async () => {
  const at = await testDivision('sqlite')
  const station = await joinedTo(at)
  expect(await memberOf(station)).toMatchObject({ serverKey: at.division.signer.key, receipt: null })
  expect((await station.position()).custody.key).toBe(publicKeyOf(await signingKey(station.database)))
})

it('says why it cannot join, and then has changed nothing', async () => {
  const at = await testDivision('sqlite')
  const station = await StoredStation.open([COAL])
  const { entries } = await station.position()
  const code = await codeFrom(at, 'join')
  for (const [fetch, typed, why] of [
    [NO_NETWORK, code, 'did not answer'],
    [answering(502, 'Bad gateway'), code, 'did not answer'],
    [answering(404, ''), code, 'no division’s server'],
    [answering(200, '<!doctype html>'), code, 'no division’s server'],
    [fetchOf(at), '000000000000', 'That code is wrong'],
    [fetchOf(at), await codeFrom(at, 'join', 'XYZ'), 'for another station'],
  ] as const)
    await expect(joinWith(station, fetch, typed)).rejects.toThrow(why)
  await expect(joinWith(station, fetchOf(at), code, true)).rejects.toThrow('not practice')
  expect(await readMembership(station.database)).toBeNull()
  expect((await station.position()).entries).toBe(entries)
})

it('joins with the same code after the first answer was lost', async () => {
  const at = await testDivision('sqlite')
  const [station, code] = [await StoredStation.open([COAL]), await codeFrom(at, 'join')]
  const losing: Fetch = async (address, init) => {
    const response = await fetchOf(at)(address, init)
    return address.endsWith('join') ? NO_NETWORK(address, init) : response
  }
  await expect(joinWith(station, losing, code)).rejects.toThrow('did not answer')
  await joinWith(station, fetchOf(at), code)
  expect(await readMembership(station.database)).not.toBeNull()
})

it('has words of its own for every refusal, and quotes one that it does not know', () => {
  const wordsFor = (refused: string, status: number) =>
    setbackIn({ status, retryAfter: null, json: { refused, message: 'Because.' } }).message
  const said = Object.entries(REFUSALS).map(([refused, status]) => wordsFor(refused, status))
  expect(new Set(said).size).toBe(said.length)
  for (const words of said) expect(words).toMatch(/^[A-Z].* .*\.$/)
  expect(wordsFor('constructor', 400)).toBe('The server refused, and said: Because.')
})

it('reads how long to wait, up to an hour', () => {
  const waitFor = (retryAfter: string) =>
    setbackIn({ status: 429, retryAfter, json: { refused: 'tooOften', message: '' } })
  expect(waitFor('30')).toMatchObject({ passing: true, waitMs: 30_000 })
  expect(['999999', 'soon', '-5'].map((text) => waitFor(text).waitMs)).toEqual([3_600_000, 0, 0])
})

it('gives up on a server that never answers', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const silent: Fetch = (_, { signal }) =>
    new Promise((_, reject) => signal?.addEventListener('abort', () => reject(new Error('Aborted'))))
  const asking = expect(askServerKey(silent)).rejects.toThrow('did not answer')
  await vi.advanceTimersByTimeAsync(PATIENCE_MS)
  await asking
})
