import type { ReactNode } from 'react'
import { t } from '../messages/phrase'
import { cite } from '../rulebook/cite'
import { packOf, sourceOf, type ClauseId } from '../rulebook/packs'

export function ClauseSummary({ clause }: { clause: ClauseId }): ReactNode {
  const pack = packOf(clause)
  if (!pack) return null

  return (
    <section>
      <h3>{cite(clause)}</h3>
      <p className="lead">{pack.clauses[clause]}</p>
      <p className="quiet">
        {pack.railway === null
          ? t(clause.startsWith('Reading') ? 'clause.reading' : 'clause.precaution')
          : t('clause.summaryOf', { source: sourceOf(pack) })}
      </p>
    </section>
  )
}
