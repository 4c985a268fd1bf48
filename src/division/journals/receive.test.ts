import { sql } from 'kysely'
import { expect, it } from 'vitest'
import { fileOf } from '../../../tests/support/backups'
import { onEachEngine, testDivision, type TestDivision } from '../../../tests/support/division'
import { journalOf } from '../../../tests/support/journals'
import { BATCH_LIMITS, isReceiptBy } from '../../exchange/division'
import { verifyFiles } from '../../journal/format/check'
import { makeCode } from '../tablets/codes'
import { revoke } from '../tablets/enrol'
import { MOST_BRANCHES } from './append'
import { History } from './history'
import { chooseBranch, findStation } from './stations'

/** Each branch's whole journal, and which is the station's. */
async function heldBy({ division: { store } }: TestDivision, code = 'DMO') {
  const { branches = [], chosen } = (await findStation(store, code)) ?? {}
  const journals = await Promise.all(
    branches.map((one) => new History(store, branches, one).rowsBetween(0, one.last)),
  )
  return { journals: journals.map((rows) => rows.map(({ hash }) => hash)), chosen: chosen?.id }
}
const hashes = (...journals: { hash: string }[][]) => journals.map((rows) => rows.map(({ hash }) => hash))

async function restoredTablet(at: TestDivision) {
  const tablet = at.tablet()
  const joined = await tablet.join({
    purpose: 'restore',
    code: await makeCode(at.division, 'DMO', 'restore', 'admin'),
  })
  return { tablet, joined }
}

onEachEngine((engine) => {
  it('signs a receipt for each batch, and takes a repeat or an overlap once', async () => {
    const at = await testDivision(engine)
    const [tablet, journal] = [await at.joined('DMO'), journalOf('abcdefg')]
    for (const [after, last] of [
      [0, 4],
      [0, 4],
      [2, 7],
      [7, 10],
      [10, 10],
    ] as const) {
      const answer = await tablet.upload(journal, after, last)
      if (answer.kind !== 'copied') throw new Error(JSON.stringify(answer))
      expect(answer.receipt).toMatchObject({ journal: journal[0]?.hash, last, hash: journal[last - 1]?.hash })
      expect(isReceiptBy(answer.receipt, at.division.signer.key)).toBe(true)
      expect(isReceiptBy({ ...answer.receipt, last: last + 1 }, at.division.signer.key)).toBe(false)
    }
    expect((await heldBy(at)).journals).toEqual(hashes(journal))
  })

  it('answers a gap with the number expected, and stores none of it', async () => {
    const at = await testDivision(engine)
    const [tablet, journal] = [await at.joined('DMO'), journalOf('abcdefg')]
    expect(await tablet.upload(journal, 2)).toMatchObject({
      status: 409,
      kind: 'gap',
      expected: 1,
      landmarks: [],
    })
    await tablet.upload(journal, 0, 5)
    const landmarks = [5, 4, 2].map((number) => ({ number, hash: journal[number - 1]?.hash }))
    expect(await tablet.upload(journal, 7)).toMatchObject({ kind: 'gap', expected: 6, landmarks })
    expect((await heldBy(at)).journals).toEqual(hashes(journal.slice(0, 5)))
  })

  it('takes the same batches once when two processes get them together', async () => {
    const at = await testDivision(engine)
    // Two SQLite connections in one process would block each other.
    const other = engine === 'postgres' ? await testDivision(at.place) : at
    const [tablet, journal] = [await at.joined('DMO'), journalOf('abcdefg')]
    const both = [tablet, other.tablet(tablet.signer.secretKey)]
    const answers = await Promise.all(
      [4, 10, 7].flatMap((last) => both.map((one) => one.upload(journal, 0, last))),
    )
    expect(new Set(answers.map(({ kind }) => kind))).toEqual(new Set(['copied']))
    expect((await heldBy(at)).journals).toEqual(hashes(journal))
  })

  it('gives a new tablet the journal, and keeps apart what the old one then sends', async () => {
    const at = await testDivision(engine)
    const [old, before] = [await at.joined('DMO'), journalOf('abc')]
    await old.upload(before, 0, 4)
    await old.upload(before, 4)
    const { tablet, joined } = await restoredTablet(at)
    const files = await Promise.all(
      joined.files.map(async (name, index) => fileOf((await tablet.ask(`files/${index}`)).text, name)),
    )
    expect(await verifyFiles(files)).toMatchObject({
      first: 1,
      header: { last: 6 },
      authentic: true,
      findings: [],
    })

    expect((await old.ask('files/0')).status).toBe(403)
    expect(await old.upload(before, 6)).toEqual({ status: 409, kind: 'apart', twoTablets: false })
    const [olds, news] = [journalOf('abcxy'), journalOf('abcde')]
    expect(await old.upload(olds, 6, 7)).toEqual({ status: 409, kind: 'apart', twoTablets: true })
    expect(await tablet.upload(news, 6)).toMatchObject({ kind: 'copied', twoTablets: true })
    expect(await heldBy(at)).toEqual({ journals: hashes(news, olds.slice(0, 7)), chosen: 'DMO-01' })

    await chooseBranch(at.division, 'DMO', 'DMO-01', 'admin')
    expect(await tablet.upload(news, 8)).toMatchObject({ kind: 'copied', twoTablets: false })
    expect(await old.upload(olds, 7)).toMatchObject({ kind: 'apart', twoTablets: true })
    await chooseBranch(at.division, 'DMO', 'DMO-02', 'admin')
    expect(await old.upload(olds, 8)).toMatchObject({ kind: 'copied', twoTablets: false })
    expect(await tablet.upload(news, 8)).toMatchObject({ kind: 'apart', twoTablets: false })
    expect(await heldBy(at)).toEqual({ journals: hashes(news, olds), chosen: 'DMO-02' })
  })

  it('lets a tablet that joins with the whole journal take it over, and forks one from an old file', async () => {
    const at = await testDivision(engine)
    const first = await at.joined('DMO')
    await first.upload(journalOf('abc'))
    const second = await at.joined('DMO')
    expect(await second.upload(journalOf('abcd'), 0, 5)).toMatchObject({ status: 200, kind: 'joining' })
    expect(await second.upload(journalOf('abcd'), 5)).toMatchObject({ kind: 'copied', twoTablets: false })
    expect(await first.upload(journalOf('abc'), 6)).toMatchObject({ kind: 'apart' })

    const third = await at.joined('DMO')
    expect(await third.upload(journalOf('axy'), 5)).toMatchObject({ kind: 'gap' })
    expect(await third.upload(journalOf('axy'), 2)).toMatchObject({ kind: 'apart', twoTablets: true })
    expect(await heldBy(at)).toEqual({
      journals: hashes(journalOf('abcd'), journalOf('axy')),
      chosen: 'DMO-01',
    })
  })

  it('keeps two copies of one tablet in two branches, however they take turns', async () => {
    const at = await testDivision(engine)
    const tablet = await at.joined('DMO')
    const [one, other] = [journalOf('abcd'), journalOf('axyz')]
    await tablet.upload(one, 0, 4)
    for (const last of [5, 6, 7]) {
      expect(await tablet.upload(one, last - 1, last)).toMatchObject({ kind: 'copied' })
      expect(await tablet.upload(other, last - 1, last)).toMatchObject({ kind: 'apart', twoTablets: true })
    }
    expect((await heldBy(at)).journals).toEqual(hashes(one, other))
  })

  it('keeps a wholly other journal beside the first, up to a limit', async () => {
    const at = await testDivision(engine)
    const tablet = await at.joined('DMO')
    for (let count = 0; count < MOST_BRANCHES; count++)
      await tablet.upload(journalOf('a', { name: `Station ${count}` }))
    expect((await heldBy(at)).journals.map(({ length }) => length)).toEqual(Array(MOST_BRANCHES).fill(4))
    expect(await tablet.upload(journalOf('a'))).toMatchObject({ refused: 'tooManyBranches' })
  })

  it('refuses a batch that is practice, changed, cut short, another’s, too long or from a revoked tablet', async () => {
    const at = await testDivision(engine)
    const [tablet, journal] = [await at.joined('DMO'), journalOf('abc')]
    const changed = journal.map((row) => ({ ...row, text: row.text.replace('"text":"b"', '"text":"B"') }))
    const bodies = {
      notAStation: tablet.fileOf(journal, 0, 6, { practice: true }),
      malformed: tablet.fileOf(journal).slice(0, -40),
      notYours: at.tablet().fileOf(journal),
      tooLarge: tablet.fileOf(journal, 0, 6, { last: BATCH_LIMITS.entries + 1 }),
    }
    for (const [refused, body] of Object.entries(bodies))
      expect(await tablet.post('entries', body)).toMatchObject({ refused })
    expect((await tablet.upload(changed)).message).toMatch(/signature|changed/i)
    await revoke(at.division, 'DMO', tablet.signer.key, 'admin')
    expect(await tablet.upload(journal)).toMatchObject({ status: 403, refused: 'revoked' })
    expect((await heldBy(at)).journals).toEqual([])
  })

  it('has a database that itself refuses to change or delete an entry, or the record of who did what', async () => {
    const at = await testDivision(engine)
    await (await at.joined('DMO')).upload(journalOf('a'))
    const replacing =
      engine === 'sqlite' ? 'insert or replace into entries select * from entries' : 'truncate entries'
    for (const statement of [
      "update entries set text = ''",
      'delete from entries',
      replacing,
      "update audit set who = ''",
      'delete from audit',
    ])
      await expect(sql.raw(statement).execute(at.division.store)).rejects.toThrow('never changed or deleted')
  })
})
