import { Dexie } from 'dexie'
import { beforeAll, describe, expect, it, vi } from 'vitest'
import { backupOf, fileOf, restoreOnto } from '../../../../tests/support/backups'
import { arrive, depart, send, strike } from '../../../../tests/support/commands'
import { FIRST_SM, MORNING, opening } from '../../../../tests/support/station'
import { StoredStation } from '../../../../tests/support/stored'
import { COAL } from '../../../../tests/support/yard'
import { inEnglish } from '../../../messages/phrase'
import { DAY_MS, dayOf } from '../../../station/time'
import { chooseFiles } from '../../format/choose'
import { BOOKS } from '../database'
import { readDiary } from '../pages'
import { NotReady, readRewriting } from '../ready'
import { rebuildBooks } from '../repair'
import { rewriteBooks } from '../rewrite/rewrite'
import { abandonRestore, prepareRestore, restoreBackup, type Staged } from './restore'
import { Stage } from './stage'

const NOTE = { type: 'writeNote', text: 'A note' } as const
const LAST_DAY = MORNING + 2 * DAY_MS

/** Three days, which end at entries 300, 600 and 801. Each has a strike. */
let file: File

beforeAll(async () => {
  const old = await StoredStation.open([COAL])
  for (const [day, end] of [300, 600, 800].entries()) {
    old.now = MORNING + day * DAY_MS
    while ((await old.position()).entries < end - 10) await old.give(NOTE)
    const pilot = (await old.give(send(`P${day}`, 'coal', { engine: `3000${day}` }))).entries[0]?.number ?? 0
    await old.give(depart(pilot, 'coal'))
    expect((await old.give(strike(pilot + 1))).refusals).toEqual([])
    await old.give(depart(pilot, 'coal'))
    await old.give(arrive(pilot, 'coal'))
    while ((await old.position()).entries < end) await old.give(NOTE)
  }
  file = await backupOf(old)
})

async function prepared(source: File = file) {
  const tablet = new StoredStation()
  tablet.now = LAST_DAY
  const files = await chooseFiles([source])
  const found = await prepareRestore(tablet.database, files)
  const restorer = { sm: FIRST_SM, series: 'B', pin: null, now: () => tablet.now }
  const finish = () => restoreBackup(tablet.database, files, restorer, {}, found.staged)
  return { tablet, found, finish }
}

async function rowsIn({ database }: StoredStation) {
  const counts = await Promise.all(['entries', ...BOOKS].map((name) => database.table(name).count()))
  return counts.reduce((sum, count) => sum + count)
}

describe('a restore onto a blank tablet', () => {
  it('has the newest dates at once, and ends with the books that the journal alone gives', async () => {
    const tablet = new StoredStation()
    tablet.now = LAST_DAY
    const { database } = await restoreOnto(tablet, [file])
    expect(await readRewriting(database)).toMatchObject({ books: ['marks', 'ledger', 'diary'], next: 301 })
    expect((await readDiary(database, dayOf(LAST_DAY))).lines).toHaveLength(202)
    await expect(readDiary(database, dayOf(MORNING))).rejects.toThrow(NotReady)

    expect((await tablet.give(NOTE)).entries).toHaveLength(1)
    await tablet.restart()
    await rewriteBooks(tablet.database)
    const written = await tablet.tables()
    await rebuildBooks(tablet.database, tablet.now)
    expect(written).toEqual(await tablet.tables())
  })

  it('does not read the file again once it is checked, and shows nothing of it until it is finished', async () => {
    const source = fileOf(file)
    const { tablet, finish } = await prepared(source)
    expect((await tablet.position()).entries).toBe(0)
    const read = vi.spyOn(source, 'slice')
    await finish()
    expect(read).not.toHaveBeenCalled()
    expect((await tablet.position()).entries).toBe(802)
  })

  it('leaves nothing if it is abandoned, and loses nothing if it is abandoned too late', async () => {
    const { tablet, found, finish } = await prepared()
    const abandon = () => abandonRestore(tablet.database, found.staged as Staged)
    await abandon()
    expect(await rowsIn(tablet)).toBe(0)
    await finish()
    await abandon()
    expect(await tablet.database.entries.count()).toBe(802)
  })

  it('leaves nothing if the tablet dies between the check and the restore', async () => {
    const { tablet } = await prepared()
    await tablet.restart()
    expect(await rowsIn(tablet)).toBe(0)
  })

  it('keeps nothing of a file that was changed', async () => {
    const { tablet, found } = await prepared(fileOf((await file.text()).replace('"P1"', '"P7"')))
    expect(found.obstacle?.key).toBe('restore.notWhole')
    expect(inEnglish(found.verdict.findings[0] ?? { key: 'file.none' })).toContain('Entry 591 was changed')
    expect([found.staged, await rowsIn(tablet)]).toEqual([undefined, 0])
  })

  it('writes over nothing of a station that another tab opens meanwhile', async () => {
    const tablet = new StoredStation()
    const { database } = tablet
    const stage = new Stage(database)
    await stage.open()
    for (const command of opening([COAL])) await tablet.give(command)
    const before = await tablet.tables()
    await stage.put(() => database.entries.bulkPut([{ number: 1, text: 'From the file', hash: '' }]))
    await expect(stage.stored()).rejects.toMatchObject({ reason: { key: 'restore.interrupted' } })
    await stage.discard()
    expect(before.entries).toHaveLength(3)
    expect(await tablet.tables()).toEqual(before)
  })

  it('gives its verdict on a full disk, and says why it cannot go on', async () => {
    const tablet = new StoredStation()
    vi.spyOn(tablet.database.entries, 'bulkPut').mockRejectedValue(new Dexie.QuotaExceededError())
    const found = await prepareRestore(tablet.database, await chooseFiles([file]))
    expect([found.verdict.findings, found.obstacle, found.staged]).toEqual([[], null, undefined])
    await expect(restoreOnto(tablet, [file])).rejects.toThrow(Dexie.QuotaExceededError)
    expect(await rowsIn(tablet)).toBe(0)
  })
})
