import type { Page } from '@playwright/test'
import { EventEmitter } from 'node:events'

/** A command's transaction has begun; the desk has told the screen that it is stored; a piece of the books has begun. */
type Happening = 'command' | 'confirmed' | 'piece'

// As text, because it runs in the page.
const LISTEN = `
  const { transaction } = IDBDatabase.prototype
  IDBDatabase.prototype.transaction = function (...given) {
    const begun = transaction.apply(this, given)
    const has = (table) => begun.mode === 'readwrite' && begun.objectStoreNames.contains(table)
    if (has('position')) happened(has('entries') ? 'command' : 'piece')
    return begun
  }
  const measure = performance.measure.bind(performance)
  performance.measure = (name, ...rest) => {
    if (name === 'command') happened('confirmed')
    return measure(name, ...rest)
  }`

/** Tells what the app is doing in storage, whatever its screens look like. */
export async function watch(page: Page) {
  const happenings = new EventEmitter<Record<Happening, []>>()
  await page.exposeFunction('happened', (what: Happening) => happenings.emit(what))
  await page.addInitScript(`{${LISTEN}}`)
  return happenings
}
