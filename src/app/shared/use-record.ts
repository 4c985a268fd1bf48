import { useLocation } from 'wouter'
import type { Submission } from '../../desk/submission'
import type { Entry } from '../../journal/format/entry'
import { isDrawn } from '../../kernel/private-numbers'
import type { Refusal } from '../../kernel/refusal'
import { justIssued, type Issued } from './just-issued'
import { originalOf } from './original'
import { useStation } from './station'

/** Where to go when a command is done and has nothing to print or read out. */
export type Next = string | ((entry: Entry) => string)

/** Papers, or a PN that the tablet drew and the SM has yet to see. */
const hasSomethingToShow = ({ entry: { fact }, given }: Issued): boolean =>
  'papers' in fact ? fact.papers.length > 0 : isDrawn(given)

/** Removing a button that has the focus costs a layout of its own. One reached by the keyboard keeps it. */
const letGoOfTapped = (): void =>
  document.querySelector<HTMLElement>('button:focus:not(:focus-visible)')?.blur()

/** Gives a command to the desk, and goes on to its papers. Resolves to why nothing was recorded, if nothing was. */
export function useRecord(): (
  submission: Submission,
  next?: Next,
  onRecorded?: () => void,
) => Promise<Refusal[]> {
  const { kind, desk } = useStation()
  const [, navigate] = useLocation()
  return async (submission, next, onRecorded) => {
    const { entries, refusals, ledger } = await desk.submit(submission)
    const [entry] = entries
    if (!entry) return refusals
    letGoOfTapped()
    onRecorded?.()
    const issued = { entry, given: ledger?.find(({ kind }) => kind === 'given') }
    const show = hasSomethingToShow(issued)
    if (show) originalOf(kind).write(entry.number)
    if (show && desk.position?.entries === entry.number) justIssued.set(desk.position, issued)
    const path = show ? `/papers/${entry.number}` : typeof next === 'function' ? next(entry) : next
    if (path) navigate(path, { replace: true })
    return []
  }
}
