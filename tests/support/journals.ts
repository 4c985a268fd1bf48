import type { Setup } from '../../src/station/setup'
import { rowsOf } from './simulated-tablet'
import { opening, section, TestBooks } from './station'

/** Three entries that open a station, and then a note for each letter. Two that begin alike have the same first entries. */
export function journalOf(notes: string, setup: Partial<Setup> = {}) {
  const books = new TestBooks()
  const [open, ...rest] = opening([section('Coal')], setup)
  if (open?.type === 'openStation') books.give({ ...open, station: { ...open.station, ...setup } })
  for (const command of rest) books.give(command)
  for (const text of notes) books.give({ type: 'writeNote', text })
  return rowsOf(books.entries)
}
