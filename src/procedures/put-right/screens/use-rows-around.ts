import { useLiveQuery } from 'dexie-react-hooks'
import { useStation } from '../../../app/shared/station'
import { readRowsOpenOn } from '../../../journal/dexie/pages'
import { openRowsIn } from '../../../kernel/books/marks'
import type { Row } from '../../../kernel/books/register'
import { addressOf } from '../../../kernel/books/rows'
import type { Trial } from '../../../kernel/put-right/recall'
import { dayOf, type Instant } from '../../../station/time'
import { everyone } from '../..'
import { retimedBy } from '../overlaps'

/** The register's rows that a corrected time could meet. Null while they are being read. */
export function useRowsAround(trial: Trial | null, times: Instant[]): Row[] | null {
  const { desk, position } = useStation()
  const own = retimedBy(trial).map(({ row }) => row)
  const days = [...new Set(times.map(dayOf))]
  const sought = JSON.stringify([own, days])
  const found = useLiveQuery(async () => {
    const brought = [...own, ...openRowsIn(position, everyone)]
    const sections = [...new Set(own.map((row) => addressOf(row).sectionId))]
    const rows = await Promise.all(sections.map((id) => readRowsOpenOn(desk.database, id, days, brought)))
    return { sought, rows: rows.flat() }
  }, [desk, position, sought])
  if (own.length === 0) return []
  return found?.sought === sought ? found.rows : null
}
