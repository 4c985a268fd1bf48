import type { ReactNode } from 'react'
import { dateAndTimeOf, minutesBetween, type Instant } from '../../../station/time'
import type { Glance } from '../../views/glance'
import { Section, When } from '../page/parts'
import { durationText } from '../page/words'
import { isPast } from './concerns'
import { asAtText } from './Glanced'
import type { Standing } from './standing'

function listed(items: ReactNode[]): ReactNode {
  if (items.length === 0) return 'None'
  return (
    <ul className="plain-list">
      {items.map((item, index) => (
        <li key={index}>{item}</li>
      ))}
    </ul>
  )
}

function factsOf(
  { sm, pilots, rakes, unsecured, failures }: Glance,
  standing: Standing,
): Record<string, ReactNode> {
  const beyond = (limit: Instant | null, words: string): ReactNode =>
    isPast(limit, standing) && (
      <span className="tag">
        {words} by {durationText(minutesBetween(limit, standing.asAt ?? limit))}
      </span>
    )
  return {
    'SM on duty': sm ? `${sm.name}, since ${dateAndTimeOf(sm.since)}` : 'Nobody',
    'Pilots out': listed(
      pilots.map(({ name, status, overdueAfter }) => (
        <>
          <b>{name}</b>: {status} {beyond(overdueAfter, 'Overdue')}
        </>
      )),
    ),
    'Rakes on free time': listed(
      rakes.map(({ name, siding, freeUntil }) => (
        <>
          <b>{name}</b> at {siding}, free until {dateAndTimeOf(freeUntil)} {beyond(freeUntil, 'Over')}
        </>
      )),
    ),
    'Not secured': listed(unsecured),
    'Open failures': listed(failures.map(({ line, since }) => `${line}, since ${dateAndTimeOf(since)}`)),
  }
}

export function FullGlance({ standing, now }: { standing: Standing; now: Instant }): ReactNode {
  const { heardAt, glance } = standing
  const facts = {
    'Last heard': heardAt === null ? 'Never' : <When at={heardAt} now={now} />,
    ...(glance?.at && { 'Last entry read': <When at={glance.at} now={now} /> }),
    ...(glance && factsOf(glance, standing)),
  }
  return (
    <Section title="How it stood">
      <p className="quiet">
        {asAtText(standing, now)}{' '}
        {glance && 'Overdue and free time are judged as at that time. This is not live.'}
      </p>
      <dl className="facts">
        {Object.entries(facts).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </Section>
  )
}
