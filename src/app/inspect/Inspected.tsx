import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { readInspected } from '../../journal/dexie/backup/inspection'
import { findSeal } from '../../journal/dexie/verify'
import { useStation } from '../shared/station'
import { FileFindings } from '../verify/FileFindings'
import { useComparison } from '../verify/use-comparison'

/** What was found when the backup under inspection was opened. */
export function Inspected(): ReactNode {
  const { database } = useStation().desk
  const verdict = useLiveQuery(() => readInspected(database), [database])
  const comparison = useComparison(verdict, (digits) => findSeal(database, digits))
  return (
    verdict && (
      <section className="card">
        <FileFindings of={verdict} beside={comparison} />
      </section>
    )
  )
}
