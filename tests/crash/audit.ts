import type { Page } from '@playwright/test'
import assert from 'node:assert/strict'
import { replayRow } from '../../src/journal/dexie/bookkeeping'
import type { Head } from '../../src/journal/dexie/head'
import { Chain } from '../../src/journal/format/chain'
import { entryIn, readEntry, type StoredEntry } from '../../src/journal/format/entry'
import { NO_PREVIOUS } from '../../src/journal/format/row'
import { EMPTY_POSITION } from '../../src/procedures'
import { table } from '../e2e/support/storage'

const asStored = (rows: unknown) => JSON.parse(JSON.stringify(rows)) as unknown

/** Checks that the chain is whole, and that the books say exactly what the journal says. Returns the journal. */
export async function audit(page: Page) {
  const rows = await table<StoredEntry>(page, 'entries')
  const [head] = await table<Head>(page, 'position')
  assert(head, 'The position is missing')
  const chain = new Chain(1, NO_PREVIOUS)
  for (const row of rows) chain.add(row)
  chain.endsAt(head.position.entries, head.hash)
  assert.deepEqual(chain.faults, [])

  let position = EMPTY_POSITION
  const postings = rows.map((row) => {
    const step = replayRow(position, row, entryIn(row))
    position = step.after
    return step.lines
  })
  assert.deepEqual(asStored(head.position), asStored(position))
  const inAnyOrder = (lines: unknown[]) => lines.map((line) => JSON.stringify(line)).sort()
  for (const book of ['marks', 'ledger', 'diary'] as const)
    assert.deepEqual(
      inAnyOrder(await table(page, book)),
      inAnyOrder(postings.flatMap((one): unknown[] => one[book])),
    )
  return rows.map(readEntry)
}
