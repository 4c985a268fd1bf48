import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { readInspected } from '../../journal/backup/inspection'
import { useStation } from '../app/station'
import { FileFindings } from '../verify/Findings'

/** What was found when the backup under inspection was opened. */
export function Inspected(): ReactNode {
  const { database } = useStation().desk
  const verdict = useLiveQuery(() => readInspected(database), [database])
  return (
    verdict && (
      <section className="card">
        <FileFindings of={verdict} />
      </section>
    )
  )
}
