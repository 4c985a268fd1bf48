// What the first server stored, sent and exported. The fixtures are frozen.
import { copyFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import * as z from 'zod/mini'
import { SQLITE_FILE } from '../src/division/store/open'
import { answerSchema, isReceiptBy } from '../src/exchange/division'
import { fileOf, findingsIn } from './support/backups'
import { freshPlace, testDivision } from './support/division'
import { OfficeClient } from './support/office'

const frozen = (name: string) => `tests/fixtures/division-1/${name}`
const exported = [1, 2].map((index) => readFileSync(frozen(`exported-${index}.jsonl`), 'utf8'))
const { serverKey, answer, next } = z
  .object({
    serverKey: z.string(),
    answer: answerSchema,
    next: z.object({ url: z.string(), headers: z.record(z.string(), z.string()), payload: z.string() }),
  })
  .parse(JSON.parse(readFileSync(frozen('exchange.json'), 'utf8')))

it('still believes its receipt, and verifies its files', async () => {
  expect(answer.kind === 'copied' && isReceiptBy(answer.receipt, serverKey)).toBe(true)
  expect(await findingsIn(...exported.map((text, index) => fileOf(text, `${index}.jsonl`)))).toEqual([])
})

it('opens its database, with the accounts, the fork and the journal, and takes its tablet’s next batch', async () => {
  const place = await freshPlace('sqlite')
  if ('data' in place) copyFileSync(frozen(SQLITE_FILE), join(place.data, SQLITE_FILE))
  const at = await testDivision(place)
  await at.catchUp()
  const inspector = new OfficeClient(at.server)
  expect((await inspector.signIn('Imran', 'lamp gravel monsoon 7')).words).toMatch(
    /Demopuram.*A\. Example.*Two tablets/,
  )
  for (const [index, text] of exported.entries())
    expect((await inspector.get(`/office/stations/DMO/branches/DMO-01/files/${index}`)).html).toBe(text)
  const taken = await at.server.inject({ method: 'POST', ...next })
  expect(taken.json()).toMatchObject({ kind: 'copied', twoTablets: true, receipt: { last: 7 } })
})
