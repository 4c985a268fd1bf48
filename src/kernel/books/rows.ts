import { dayOf, type Day, type Instant } from '../../station/time'
import type { Position } from '../position'

/** A register row's id is `section/day/serial`, so that the id alone finds its page. */
export interface RowAddress {
  sectionId: string
  day: Day
  serial: number
}

export const rowAt = ({ sectionId, day, serial }: RowAddress): string => `${sectionId}/${day}/${serial}`

export function addressOf(row: string): RowAddress {
  const [sectionId = '', day = '', serial] = row.split('/')
  return { sectionId, day, serial: Number(serial) }
}

/** Hands out the ids of the rows that one entry opens. */
export function rowOpener(position: Position, at: Instant): (sectionId: string) => string {
  const opened = new Map<string, number>()
  return (sectionId) => {
    const serial = (opened.get(sectionId) ?? position.sections[sectionId]?.rows ?? 0) + 1
    opened.set(sectionId, serial)
    return rowAt({ sectionId, day: dayOf(at), serial })
  }
}
