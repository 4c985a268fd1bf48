import { expect, it, onTestFinished } from 'vitest'
import { testDivision } from '../../../tests/support/division'
import { copyAll, fetchOf, joinedTo, writeNotes } from '../../../tests/support/joined-station'
import { filesOf } from '../../division/journals/export'
import { findStation } from '../../division/journals/stations'
import { readInspected } from '../../journal/dexie/backup/inspection'
import { deleteBooks } from '../../journal/dexie/database'
import { withBooks } from '../../journal/dexie/with-books'
import { loadOfficeCopy, SignedOut } from './office-copy'
import type { Fetch } from './request'

const DMO = { code: 'DMO', branch: 'DMO-01' }
const inspected = () => withBooks('inspection', readInspected)

/** The server's own files, as the office gives them to someone who is signed in. */
async function office() {
  onTestFinished(() => deleteBooks('inspection'))
  const at = await testDivision('sqlite')
  const station = await joinedTo(at)
  async function sendNote() {
    await writeNotes(station, 1)
    await copyAll(station, fetchOf(at))
    return (await station.position()).entries
  }
  const asked: string[] = []
  const fetch: Fetch = async (address) => {
    const { branches = [], chosen } = (await findStation(at.division.store, 'DMO')) ?? {}
    const files = chosen ? filesOf(at.division, branches, chosen) : []
    const end = address.replace('./office/stations/DMO/branches/DMO-01/', '')
    asked.push(end)
    if (end === 'files') return Response.json({ files: files.map(({ name }) => name) })
    let text = ''
    for await (const piece of files[Number(end.slice('files/'.length))]?.read() ?? []) text += piece
    return new Response(text)
  }
  await sendNote()
  return { fetch, asked, sendNote }
}

it('downloads again only when the station has sent more, but always asks for the list', async () => {
  const { fetch, asked, sendNote } = await office()
  await loadOfficeCopy(fetch, DMO)
  await loadOfficeCopy(fetch, DMO)
  expect(asked.splice(0)).toEqual(['files', 'files/0', 'files'])
  const last = await sendNote()
  await loadOfficeCopy(fetch, DMO)
  expect(asked).toEqual(['files', 'files/1', 'files/0'])
  expect(await inspected()).toMatchObject({ first: 1, header: { last }, findings: [] })
})

it('gets whole books though the station sends more between two files', async () => {
  const { fetch, sendNote } = await office()
  const last = await sendNote()
  await loadOfficeCopy(async (...request) => {
    const response = await fetch(...request)
    if (request[0].endsWith('files/1')) await sendNote().then(sendNote)
    return response
  }, DMO)
  expect(await inspected()).toMatchObject({ first: 1, header: { last: last + 1 }, findings: [] })
})

it('opens nothing for someone who is signed out or has other stations, even if it holds the copy', async () => {
  await loadOfficeCopy((await office()).fetch, DMO)
  const refusedWith = (status: number) =>
    loadOfficeCopy(() => Promise.resolve(new Response('', { status })), DMO)
  await expect(refusedWith(401)).rejects.toBeInstanceOf(SignedOut)
  await expect(refusedWith(404)).rejects.toThrow('stations given to you')
})
