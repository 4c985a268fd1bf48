import { useLocation } from 'wouter'
import type { Submission } from '../../desk/desk'
import type { Entry } from '../../journal/format/entry'
import type { Refusal } from '../../kernel/rule'
import { pnsSpoken } from '../../kernel/spoken'
import { originalOf } from './original'
import { useStation } from './station'

/** Where to go when a command is done and has nothing to print or read out. */
export type Next = string | ((entry: Entry) => string)

function hasSomethingToShow({ fact }: Entry, drawn: boolean): boolean {
  if ('papers' in fact) return fact.papers.length > 0
  return (
    fact.type === 'shuntingBegan' || (drawn && fact.type !== 'moveRecorded' && pnsSpoken(fact).given !== null)
  )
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
    const show = hasSomethingToShow(entry, position.setup.pnSource === 'tablet')
    if (show) originalOf(kind).write(entry.number)
    const path = show ? `/papers/${entry.number}` : typeof next === 'function' ? next(entry) : next
    if (path) navigate(path, { replace: true })
    return []
  }
}
