import { describe, expect, it } from 'vitest'
import { backupOf, findingsIn, NEW_PIN, restoreOnto } from '../../../../tests/support/backups'
import { send } from '../../../../tests/support/commands'
import { FIRST_SM } from '../../../../tests/support/station'
import { StoredStation } from '../../../../tests/support/stored'
import { CEMENT, COAL } from '../../../../tests/support/yard'
import { inEnglish } from '../../../messages/phrase'
import { dayOf } from '../../../station/time'
import { chooseFiles } from '../../format/choose'
import { readHead } from '../head'
import { readDiary } from '../pages'
import { rebuildBooks } from '../repair'
import { partingFrom } from './set-aside'

const note = (text: string) => ({ type: 'writeNote', text }) as const

/** The full backup was restored alone, and work went on, before the handover backup turned up. */
async function parted() {
  const old = await StoredStation.open([COAL, CEMENT])
  const full = await backupOf(old)
  await old.give(send('P1', 'cement'))
  const files = [full, await backupOf(old, 'as-due')]
  const tablet = await restoreOnto(new StoredStation(), [full])
  await tablet.give(note('On the new tablet'))
  return { old, tablet, files }
}

async function save(tablet: StoredStation) {
  const file = await backupOf(tablet)
  const { hash } = await readHead(tablet.database)
  return { file, saved: { name: file.name, hash, allowedBy: { id: FIRST_SM.id, name: FIRST_SM.name } } }
}

describe('[Precaution.19] a backup that has parted from the books on the tablet', () => {
  it('takes their place once they are saved, and the diary says what left', async () => {
    const { old, tablet, files } = await parted()
    await expect(restoreOnto(tablet, files, { series: 'C' })).rejects.toThrow(/would lose/)
    const { file, saved } = await save(tablet)
    await restoreOnto(tablet, files, { series: 'C', saved })

    expect(await tablet.position()).toMatchObject({ pilots: [{ train: 'P1' }], serials: { series: 'C' } })
    const last = (await readDiary(tablet.database, dayOf(tablet.now))).lines.at(-1)
    expect(last?.irregular).toBe(true)
    expect(last && inEnglish(last.text)).toMatch(new RegExp(`set aside.*${file.name}.*On the new tablet`))
    const { entries } = await old.position()
    expect(await tablet.database.entries.count()).toBe(entries + 2)
    expect(await findingsIn(await backupOf(tablet))).toEqual([])
    expect(await tablet.desk.signIn(FIRST_SM.id, NEW_PIN)).toBeNull()

    const tables = await tablet.tables()
    await rebuildBooks(tablet.database)
    expect(await tablet.tables()).toEqual(tables)
  })

  it('takes the place of a set-up that was begun afresh', async () => {
    const { files } = await parted()
    const tablet = new StoredStation()
    const station = { name: 'Begun', code: 'BGN', swrEdition: '1' }
    await tablet.give({ type: 'openStation', station, sm: FIRST_SM })
    await restoreOnto(tablet, files, await save(tablet))
    expect((await tablet.position()).setup.name).toBe('Demopuram')
    expect(await findingsIn(await backupOf(tablet))).toEqual([])
  })

  it('changes nothing if a series would be repeated, or the saved file lacks an entry', async () => {
    const { tablet, files } = await parted()
    const { saved } = await save(tablet)
    const before = await tablet.tables()
    await expect(restoreOnto(tablet, files, { series: 'B', saved })).rejects.toThrow(/series B/)
    expect(await tablet.tables()).toEqual(before)

    await tablet.give(note('After saving'))
    await expect(restoreOnto(tablet, files, { series: 'C', saved })).rejects.toThrow(/changed since/)
  })

  it('is not one that only lacks the latest entries', async () => {
    const { tablet, files } = await parted()
    const earlier = files.slice(0, 1)
    const head = await readHead(tablet.database)
    expect(await partingFrom(tablet.database, head, await chooseFiles(earlier))).toBeNull()
    await expect(restoreOnto(tablet, earlier, { series: 'C', ...(await save(tablet)) })).rejects.toThrow()
  })
})
