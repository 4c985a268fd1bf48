import { Dexie } from 'dexie'
import { describe, expect, it, vi } from 'vitest'
import { backupOf, fileOf, findingsIn, NEW_PIN, restoreOnto } from '../../../../tests/support/backups'
import { arrive, depart, send } from '../../../../tests/support/commands'
import { FIRST_SM, SECOND_SM } from '../../../../tests/support/station'
import { PIN, StoredStation } from '../../../../tests/support/stored'
import { CEMENT, COAL } from '../../../../tests/support/yard'
import { STATION } from '../../../station/lines'
import { BOOKS } from '../database'
import { emptyHead } from '../head'
import { signingKey } from '../keys'

const NOTE = { type: 'writeNote', text: 'A note' } as const
const RETIRE = { type: 'retireTablet', confirmed: true } as const
const confirm = (sectionId: string) =>
  ({ type: 'statePosition', sectionId, confirmed: true, lastMove: null }) as const

async function withPilotOut() {
  const old = await StoredStation.open([COAL, CEMENT])
  const pilotId = (await old.give(send('P1', 'cement'))).entries[0]?.number ?? 0
  await old.give(depart(pilotId, 'cement'))
  return { old, pilotId, file: await backupOf(old) }
}

async function isBlank(tablet: StoredStation) {
  const rows = await tablet.tables()
  return (
    (await tablet.position()).entries === 0 &&
    ['entries', ...BOOKS].every((table) => rows[table]?.length === 0)
  )
}

function cancelledPast(share: number) {
  const stop = new AbortController()
  return { signal: stop.signal, progress: (done: number) => done > share && stop.abort() }
}

describe('a restore', () => {
  it('[Precaution.19] permits nothing until the SM confirms the position, and brings a new key, series and PINs', async () => {
    const { old, pilotId, file } = await withPilotOut()
    const tablet = await restoreOnto(new StoredStation(), [file])
    const [before, after] = [await old.tables(), await tablet.tables()]
    expect([after.marks, after.ledger, after.diary?.slice(0, -1)]).toEqual([
      before.marks,
      before.ledger,
      before.diary,
    ])

    expect((await tablet.give(send('P2', 'coal'))).refusals[0]?.clauses).toContain('Precaution.2')
    expect((await tablet.give(arrive(pilotId, STATION))).refusals).toEqual([])
    await tablet.give(confirm('coal'))
    expect((await tablet.give(send('P2', 'coal'))).entries[0]?.fact).toMatchObject({
      papers: expect.arrayContaining([
        expect.objectContaining({ serial: 'B-0001' }),
        expect.objectContaining({ number: 'B-2/2026' }),
      ]) as unknown,
    })
    expect((await tablet.give(send('P3', 'cement'))).entries).toEqual([])

    expect(await signingKey(tablet.database)).not.toBe(await signingKey(old.database))
    expect(await tablet.desk.signIn(FIRST_SM.id, PIN)).toEqual({ key: 'pin.wrong' })
    expect(await tablet.desk.signIn(SECOND_SM.id, PIN)).toEqual({ key: 'pin.none' })
    expect(await tablet.desk.signIn(FIRST_SM.id, NEW_PIN)).toBeNull()
    expect(await findingsIn(await backupOf(tablet))).toEqual([])
  })

  it('puts whoever restores on duty, even a relief SM', async () => {
    const sm = { ...FIRST_SM, id: 'relief', name: 'R. Sample' }
    const tablet = await restoreOnto(new StoredStation(), [(await withPilotOut()).file], { sm })
    expect((await tablet.give(NOTE)).entries[0]?.by.name).toBe('R. Sample')
  })

  it('never goes over a newer journal, or another one', async () => {
    const { old, file } = await withPilotOut()
    await old.give(NOTE)
    const before = await old.tables()
    await expect(restoreOnto(old, [file])).rejects.toThrow('holds a newer journal')
    expect(await old.tables()).toEqual(before)
    await expect(restoreOnto(await StoredStation.open([COAL]), [file])).rejects.toThrow('not in this backup')
  })

  it('refuses two files that have parted, rather than drop the entries of one', async () => {
    const { old, file } = await withPilotOut()
    const successor = await backupOf(await restoreOnto(new StoredStation(), [file]))
    for (let count = 0; count < 3; count++) await old.give(NOTE)
    await expect(restoreOnto(new StoredStation(), [successor, await backupOf(old)])).rejects.toThrow(
      'not from the same journal',
    )
  })

  it.each<[string, (tablet: StoredStation, file: File) => Promise<unknown>]>([
    [
      'the file is cut short',
      async (tablet, file) => restoreOnto(tablet, [fileOf((await file.text()).slice(0, -300))]),
    ],
    ['the series has been used', (tablet, file) => restoreOnto(tablet, [file], { series: 'A' })],
    [
      'the disk fills at the very end',
      (tablet, file) => {
        vi.spyOn(tablet.database.pins, 'put').mockRejectedValue(new Dexie.QuotaExceededError())
        return restoreOnto(tablet, [file])
      },
    ],
    [
      'it is cancelled while the file is read',
      (tablet, file) => restoreOnto(tablet, [file], { job: cancelledPast(0) }),
    ],
    [
      'it is cancelled while the books are written',
      (tablet, file) => restoreOnto(tablet, [file], { job: cancelledPast(0.5) }),
    ],
  ])('leaves nothing behind when %s', async (_, attempt) => {
    const tablet = new StoredStation()
    await expect(attempt(tablet, (await withPilotOut()).file)).rejects.toThrow()
    expect(await isBlank(tablet)).toBe(true)
  })

  it('leaves nothing behind when the tablet dies part-way', async () => {
    const { old } = await withPilotOut()
    const tablet = new StoredStation()
    await tablet.database.position.put({ ...emptyHead(tablet.database), staging: 'a restore' })
    for (const table of ['entries', ...BOOKS] as const)
      await tablet.database.table(table).bulkPut(await old.database.table(table).toArray())
    await tablet.restart()
    expect(await isBlank(tablet)).toBe(true)
  })

  it('onto books in use adds only the later entries, and if cancelled leaves the books as they were', async () => {
    const { old, file } = await withPilotOut()
    const later = await backupOf(await restoreOnto(new StoredStation(), [file]))
    const before = await old.tables()
    await expect(restoreOnto(old, [later], { series: 'C', job: cancelledPast(0.5) })).rejects.toThrow('abort')
    expect(await old.tables()).toEqual(before)
    const after = await (await restoreOnto(old, [later], { series: 'C', pin: null })).tables()
    expect(after.diary?.length).toBe(after.entries?.length)
    expect(after.entries?.slice(0, before.entries?.length)).toEqual(before.entries)
    expect(await findingsIn(await backupOf(old))).toEqual([])
  })

  it('[Precaution.19] onto books in use takes a PIN of that tablet, or is marked irregular, and wipes no PIN', async () => {
    const { old, file } = await withPilotOut()
    const before = await old.tables()
    await expect(restoreOnto(old, [file])).rejects.toThrow('already holds all that is in this backup')
    const later = await backupOf(await restoreOnto(new StoredStation(), [file]))
    await expect(restoreOnto(old, [later], { series: 'C' })).rejects.toThrow(
      'takes the PIN of one of its SMs',
    )
    expect(await old.tables()).toEqual(before)

    const { diary = [] } = await (
      await restoreOnto(old, [later], { series: 'C', informed: 'Controller' })
    ).tables()
    expect(diary.at(-1)).toMatchObject({ irregular: true, text: { key: 'did.pinSetAlone' } })
    expect([await old.desk.signIn(SECOND_SM.id, PIN), await old.desk.signIn(FIRST_SM.id, NEW_PIN)]).toEqual([
      null,
      null,
    ])
  })

  it('[Precaution.20] follows a planned move, which leaves the old tablet read-only', async () => {
    const { old } = await withPilotOut()
    expect((await old.give(RETIRE)).entries).toEqual([])
    await old.give(RETIRE, { proof: { staffId: FIRST_SM.id, pin: PIN } })
    expect((await old.give(NOTE)).refusals).toMatchObject([{ clauses: ['Precaution.20'] }])
    const tablet = await restoreOnto(new StoredStation(), [await backupOf(old)])
    expect((await tablet.give(NOTE)).entries).toHaveLength(1)
    expect((await tablet.tables()).diary).not.toContainEqual(expect.objectContaining({ irregular: true }))
  })
})
