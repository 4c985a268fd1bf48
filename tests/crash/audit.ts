import type { Page } from '@playwright/test'
import assert from 'node:assert/strict'
import { Bookkeeper } from '../../src/journal/dexie/bookkeeper'
import { BOOKS, BOOKS_OF_LINES, Database } from '../../src/journal/dexie/database'
import { emptyHead, rewritingFrom, type Head } from '../../src/journal/dexie/head'
import { Chain } from '../../src/journal/format/chain'
import { NO_PREVIOUS, type RawEntry } from '../../src/journal/format/row'
import { POSITION_FORMAT } from '../../src/procedures'
import { table } from '../e2e/support/storage'

export const REAL = { database: 'station-desk' }

const asStored = (rows: unknown) => JSON.parse(JSON.stringify(rows)) as unknown

/** Keeps books of its own from the browser's journal alone, and holds the browser's against them. */
export class Auditor {
  private readonly books = new Database('audit', POSITION_FORMAT)
  private readonly keeper = new Bookkeeper(this.books, emptyHead(this.books))
  journal: RawEntry[] = []

  /** Returns the entries added since the last audit, and whether the books were still being written. */
  async audit(page: Page) {
    const rows = await table<RawEntry>(page, 'entries', [], REAL)
    const [head] = await table<Head>(page, 'position', [], REAL)
    assert(head, 'The position is missing')
    assert.deepEqual(rows.slice(0, this.journal.length), this.journal, 'An earlier entry was lost or changed')
    const chain = new Chain(1, NO_PREVIOUS)
    for (const row of rows) chain.add(row)
    chain.endsAt(head.position.entries, head.hash)
    assert.deepEqual(chain.faults, [])

    const added = rows.slice(this.journal.length)
    this.journal = rows
    await this.books.entries.bulkAdd(added)
    await this.keeper.enter(added)
    assert.deepEqual(asStored(head.position), asStored(this.keeper.head.position))

    // Stale rows were emptied out, so the books must hold exactly what the cursor says has been written.
    const cursor = 'diary' in head.bookVersions ? head.rewriting : rewritingFrom(head.position, BOOKS)
    const { stale = 0, replayed = 0, books = [] } = cursor ?? {}
    for (const book of BOOKS_OF_LINES) await this.compare(page, book, (entry) => entry > stale)
    await this.compare(
      page,
      'checkpoints',
      (entry) => !books.includes('checkpoints') || entry <= replayed || entry > stale,
    )
    return { added, rewriting: cursor !== undefined }
  }

  private async compare(page: Page, book: string, isWritten: (entry: number) => boolean) {
    const own = await this.books.table<{ entry: number }>(book).toArray()
    const expected = own.filter(({ entry }) => isWritten(entry))
    assert.deepEqual(asStored(await table(page, book, [], REAL)), asStored(expected), `The ${book} are wrong`)
  }
}

/** As an update that changes every book finds them, but with their rows gone. */
export function makeBooksStale(page: Page) {
  return page.evaluate(
    ([name, books]) =>
      new Promise((resolve) => {
        const opening = indexedDB.open(name)
        opening.onsuccess = () => {
          const transaction = opening.result.transaction(['position', ...books], 'readwrite', {
            durability: 'strict',
          })
          for (const book of books) transaction.objectStore(book).clear()
          const head = transaction.objectStore('position').get('head')
          head.onsuccess = () =>
            transaction
              .objectStore('position')
              .put({ ...(head.result as object), bookVersions: {}, stamp: crypto.randomUUID() })
          transaction.oncomplete = () => resolve(opening.result.close())
        }
      }),
    [REAL.database, BOOKS] as const,
  )
}
