// The parts of a station's standing that the division's page and the station's own both show.
import type { ReactNode } from 'react'
import { dateAndTimeOf, type Instant } from '../../../station/time'
import { ageText, entriesText } from '../page/words'
import type { Concern } from './concerns'
import type { Standing } from './standing'

export function Concerns({ concerns }: { concerns: Concern[] }): ReactNode {
  if (concerns.length === 0) return null
  return (
    <ul className="plain-list row tags">
      {concerns.map(({ text, isGrave }) => (
        <li key={text} className={isGrave ? 'tag grave' : 'tag'}>
          {text}
        </li>
      ))}
    </ul>
  )
}

/** Says what time the glance is of, and why. */
export function asAtText({ asAt, isWhole, held, read, stuckAt, waiting }: Standing, now: Instant): string {
  if (held === 0) return 'No entry has come.'
  if (asAt === null)
    return stuckAt === null ? 'The server is still reading its entries.' : 'No entry could be read.'
  if (isWhole) return 'As it stood when last heard.'
  const unread = `${entriesText(Math.max(0, held - read) + waiting)} after it ${stuckAt === null ? 'not yet' : 'not'} read`
  return `As it stood at ${dateAndTimeOf(asAt)} (${ageText(asAt, now)}), the last entry read, with ${unread}.`
}
