import type { ReactNode } from 'react'
import { PACKS } from '../procedures'
import { cite, sourceOf } from '../rulebook/cite'
import type { ClauseId } from '../rulebook/clause-id'
import { packOf } from '../rulebook/packs'
import { say, t, translated } from './words'

export function ClauseSummary({ clause }: { clause: ClauseId }): ReactNode {
  const pack = packOf(PACKS, clause)
  if (!pack) return null

  return (
    <section>
      <h3>{cite(clause)}</h3>
      <p className="lead">{translated(pack.clauses[clause] ?? '')}</p>
      <p className="quiet">
        {pack.railway === null
          ? t(clause.startsWith('Reading') ? 'clause.reading' : 'clause.precaution')
          : t('clause.summaryOf', { source: sourceOf(pack, say) })}
      </p>
    </section>
  )
}
