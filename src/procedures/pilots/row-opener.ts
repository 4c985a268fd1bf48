import { rowAt } from '../../kernel/books/rows'
import type { Position } from '../../kernel/position'
import { dayOf, type Instant } from '../../station/time'

/** Hands out the ids of the rows that one entry opens. */
export function rowOpener(position: Position, at: Instant): (sectionId: string) => string {
  const opened = new Map<string, number>()
  return (sectionId) => {
    const serial = (opened.get(sectionId) ?? position.sections[sectionId]?.rows ?? 0) + 1
    opened.set(sectionId, serial)
    return rowAt({ sectionId, day: dayOf(at), serial })
  }
}
