import { useState, type ReactNode } from 'react'
import type { Refusal } from '../kernel/refusal'
import { cite, citeShort } from '../rulebook/cite'
import type { ClauseId } from '../rulebook/clause-id'
import { Dialog } from './Dialog'
import { later } from './later'
import { say, t } from './words'

const ClauseSummary = later(async () => (await import('./ClauseSummary')).ClauseSummary)

/** Cites the first clause, and opens a summary of them all. */
export function Clause({
  of: clauses,
  short = false,
  label,
}: {
  of: readonly ClauseId[]
  short?: boolean
  /** In place of the citation. */
  label?: string
}): ReactNode {
  const [open, setOpen] = useState(false)
  const [first] = clauses
  if (!first) return null
  return (
    <>
      <button type="button" className="clause" onClick={() => setOpen(true)}>
        {label ?? (short ? citeShort(first) : cite(first))}
      </button>
      {open && (
        <Dialog title={t('clause.title')} onClose={() => setOpen(false)}>
          {[...new Set(clauses)].map((clause) => (
            <ClauseSummary key={clause} clause={clause} />
          ))}
        </Dialog>
      )}
    </>
  )
}

export function Because({ refusal, lead }: { refusal: Refusal; lead?: string }): ReactNode {
  return (
    <p className="because">
      {lead && <strong>{lead} </strong>}
      {say(refusal.reason)} <Clause of={refusal.clauses} />
    </p>
  )
}
