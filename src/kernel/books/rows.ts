import type { Day } from '../../station/time'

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
