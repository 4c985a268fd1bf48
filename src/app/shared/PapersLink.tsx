import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { findEntry } from '../../journal/dexie/journal'
import { everyone } from '../../procedures'
import { say, t } from '../../ui/words'
import { useStation } from './station'

/** Leads to an entry's papers, if it has any. */
export function PapersLink({ entry }: { entry: number }): ReactNode {
  const { desk } = useStation()
  const fact = useLiveQuery(() => findEntry(desk.database, entry), [desk, entry])?.fact
  const title = fact && 'papers' in fact && everyone.titleOf(fact.papers, say)
  return (
    title && (
      <Link href={`/papers/${entry}`} className="button listed">
        {t('papers.again', { title })}
      </Link>
    )
  )
}
