import { expect, it } from 'vitest'
import { backupOf, restoreOnto } from '../../../tests/support/backups'
import { testDivision } from '../../../tests/support/division'
import {
  codeFrom,
  copyAll,
  fetchOf,
  hashesAt,
  hashesOn,
  joinedTo,
  memberOf,
  restoredFrom,
  writeNotes,
} from '../../../tests/support/joined-station'
import { StoredStation } from '../../../tests/support/stored'
import { COAL } from '../../../tests/support/yard'
import { readMembership } from '../../journal/dexie/backup/membership'
import { copyOnce } from './copy'
import type { Fetch } from './request'
import { fetchForRestore } from './restore'

/** In two batches, so that the server has two files to give. */
async function lostTablet() {
  const at = await testDivision('sqlite')
  const old = await joinedTo(at)
  await copyAll(old, fetchOf(at))
  await writeNotes(old, 3)
  await copyAll(old, fetchOf(at))
  return { at, old }
}

it('restores every receipted entry, and goes on copying under the new key', async () => {
  const { at, old } = await lostTablet()
  const tablet = await restoredFrom(at)
  const [before, after] = [await hashesOn(old), await hashesOn(tablet)]
  expect(after.slice(0, before.length)).toEqual(before)
  expect(await copyAll(tablet, fetchOf(at))).toBe('done')
  expect(await memberOf(tablet)).toMatchObject({
    receipt: { last: after.length },
    heard: { kind: 'copied', twoTablets: false },
    shortfall: null,
  })
  expect(await hashesAt(at)).toEqual([after])
  expect(await tablet.database.keys.toCollection().primaryKeys()).toEqual(['signing'])
})

it('takes the same code again after a broken download, a wrong code and a restart, but not on another tablet', async () => {
  const { at } = await lostTablet()
  const [tablet, code, fetch] = [new StoredStation(), await codeFrom(at, 'restore'), fetchOf(at)]
  const breaking: Fetch = (address, init) =>
    address.endsWith('files/0')
      ? Promise.resolve(new Response(new ReadableStream({ pull: (stream) => stream.error(new TypeError()) })))
      : fetch(address, init)
  await expect(fetchForRestore(tablet.database, breaking, code)).rejects.toThrow('download broke off')
  await expect(fetchForRestore(tablet.database, fetch, '000000000000')).rejects.toThrow('code is wrong')
  await expect(restoredFrom(at, code)).rejects.toThrow('has been used')
  await tablet.restart()
  expect(await copyAll(await restoredFrom(at, code, tablet), fetch)).toBe('done')
})

it('reports its progress, and spends no code once it is cancelled or if the code is to join', async () => {
  const { at, old } = await lostTablet()
  const [{ database }, fetch] = [new StoredStation(), fetchOf(at)]
  await expect(fetchForRestore(database, fetch, await codeFrom(at, 'join'))).rejects.toThrow('other kind')
  const code = await codeFrom(at, 'restore')
  await expect(fetchForRestore(database, fetch, code, { signal: AbortSignal.abort() })).rejects.toThrow(
    'abort',
  )
  await copyAll(old, fetch)
  expect((await memberOf(old)).heard?.kind).toBe('copied')

  const shares: number[] = []
  await fetchForRestore(database, fetch, code, { progress: (share) => shares.push(share) })
  expect(shares).toEqual([0.05, 1])
})

it('has to join again after a restore from a file, and then takes the journal over', async () => {
  const { at, old } = await lostTablet()
  const tablet = await restoreOnto(new StoredStation(), [await backupOf(old)])
  expect(await readMembership(tablet.database)).toBeNull()
  await copyAll(await joinedTo(at, tablet), fetchOf(at))
  expect((await memberOf(tablet)).heard).toMatchObject({ kind: 'copied', twoTablets: false })
  expect(await hashesAt(at)).toEqual([await hashesOn(tablet)])
})

it.each([1, 2])(
  'restores a first upload that broke off after %i batches, before its key’s own entry',
  async (batches) => {
    const [at, first] = [await testDivision('sqlite'), await StoredStation.open([COAL])]
    await backupOf(first)
    await writeNotes(first, 30)
    const second = await joinedTo(at, await restoreOnto(new StoredStation(), [await backupOf(first)]))
    // The first step only finds where the server stands.
    for (let step = 0; step <= batches; step++) await copyOnce(second.desk, fetchOf(at), 4000)
    const [held = []] = await hashesAt(at)
    expect(held.length).toBeGreaterThan(4)
    expect(held.length).toBeLessThan(34)
    expect((await hashesOn(await restoredFrom(at))).slice(0, held.length)).toEqual(held)
  },
)
