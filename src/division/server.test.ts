import { sql } from 'kysely'
import { expect, it } from 'vitest'
import { onEachEngine, testDivision } from '../../tests/support/division'
import { journalOf } from '../../tests/support/journals'
import { BATCH_LIMITS } from '../exchange/division'
import { SERVER_LIMITS } from './limits'
import { openStore } from './store/open'

it('refuses a body that is too large or too deep, or is not the one that was signed', async () => {
  const at = await testDivision('sqlite')
  const tablet = await at.joined('DMO')
  const file = tablet.fileOf(journalOf('a'))
  expect(await tablet.post('entries', ' '.repeat(BATCH_LIMITS.bytes + 1))).toMatchObject({ status: 413 })
  expect(await tablet.post('join', ' '.repeat(SERVER_LIMITS.bodyBytes + 1))).toMatchObject({ status: 413 })
  expect((await tablet.post('join', '['.repeat(SERVER_LIMITS.depth + 1))).message).toContain('nested')
  expect((await tablet.post('entries', `{"a":${'['.repeat(5000)}`)).message).toMatch(/nested|deep/)
  for (const body of ['', 'null', '\0'])
    expect(await tablet.post('entries', body)).toMatchObject({ status: 400 })

  const sent = (url: string, payload: string, signer = tablet) =>
    at.server.inject({ method: 'POST', url, payload, headers: signer.headersFor('entries', file) })
  const elsewhere = (await testDivision('sqlite')).tablet(tablet.signer.secretKey)
  expect((await sent('/division/entries', tablet.fileOf(journalOf('b')))).statusCode).toBe(400)
  expect((await sent('/division/entries?waiting=5', file)).statusCode).toBe(401)
  expect((await sent('/division/entries', file, elsewhere)).statusCode).toBe(401)
  expect((await sent('/division/entries', file)).statusCode).toBe(200)
})

it('turns away an address that asks too often, and still hears a tablet at that address', async () => {
  const at = await testDivision('sqlite')
  const tablet = await at.joined('DMO')
  const answers = await Promise.all(
    Array.from({ length: SERVER_LIMITS.requestsAMinute + 1 }, () => at.server.inject('/division/hello')),
  )
  const refused = answers.filter(({ statusCode }) => statusCode === 429)
  expect(Number(refused[0]?.headers['retry-after'])).toBeGreaterThan(0)
  expect(refused.length).toBeLessThan(3)
  expect(await tablet.upload(journalOf(''))).toMatchObject({ kind: 'copied' })
  expect((await at.server.inject({ url: '/health', remoteAddress: '127.0.0.2' })).statusCode).toBe(200)
})

onEachEngine((engine) => {
  it('gives no receipt when the database fails, logs no entry’s words, and says when it is not well', async () => {
    const at = await testDivision(engine)
    const tablet = await at.joined('DMO')
    const run = (statement: string) => sql.raw(statement).execute(at.division.store)
    await run('alter table entries rename to away')
    expect(await tablet.upload(journalOf('a'))).toMatchObject({ status: 500, refused: 'failed' })
    await run('alter table away rename to entries')
    expect(await tablet.upload(journalOf('a'))).toMatchObject({ kind: 'copied' })
    const lines = at.logged.map((line) => JSON.parse(line) as { msg: string })
    expect(lines.map(({ msg }) => msg)).toEqual(['request', 'failed', 'request', 'request'])
    expect(at.logged.join()).not.toMatch(
      new RegExp(`Demopuram|A. Example|${at.division.signer.secretKey}|Tablet \\w`),
    )

    expect((await at.server.inject('/health')).json()).toEqual({ ok: true })
    await run('drop table settings')
    expect((await at.server.inject('/health')).statusCode).toBe(503)
  })

  it('keeps its key when it is opened again, and will not open what a later version has changed', async () => {
    const at = await testDivision(engine)
    expect((await testDivision(at.place)).division.signer.key).toBe(at.division.signer.key)
    await sql`insert into kysely_migration values ('999-later', '9999')`.execute(at.division.store)
    await expect(openStore(at.place)).rejects.toThrow('A later version')
  })
})
