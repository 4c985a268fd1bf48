import { useLocation } from 'wouter'
import type { Submission } from '../../desk/submission'
import { Database } from '../../journal/dexie/database'
import { findPnGiven } from '../../journal/dexie/pages'
import type { Entry } from '../../journal/format/entry'
import { isDrawn } from '../../kernel/books/ledger'
import type { Position } from '../../kernel/position'
import type { Refusal } from '../../kernel/refusal'
import { originalOf } from './original'
import { useStation } from './station'

/** Where to go when a command is done and has nothing to print or read out. */
export type Next = string | ((entry: Entry) => string)

/** Papers, or a PN that the tablet drew and the SM has yet to see. */
async function hasSomethingToShow(
  database: Database,
  { setup }: Position,
  { fact, number }: Entry,
): Promise<boolean> {
  if ('papers' in fact) return fact.papers.length > 0
  return setup.pnSource === 'tablet' && isDrawn(await findPnGiven(database, number))
}

/** Gives a command to the desk, and goes on to its papers. Resolves to why nothing was recorded, if nothing was. */
export function useRecord(): (
  submission: Submission,
  next?: Next,
  onRecorded?: () => void,
) => Promise<Refusal[]> {
  const { kind, desk, position } = useStation()
  const [, navigate] = useLocation()
  return async (submission, next, onRecorded) => {
    const { entries, refusals } = await desk.submit(submission)
    const [entry] = entries
    if (!entry) return refusals
    onRecorded?.()
    const show = await hasSomethingToShow(desk.database, position, entry)
    if (show) originalOf(kind).write(entry.number)
    const path = show ? `/papers/${entry.number}` : typeof next === 'function' ? next(entry) : next
    if (path) navigate(path, { replace: true })
    return []
  }
}
