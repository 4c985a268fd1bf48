import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { Link, useLocation } from 'wouter'
import { useDay, useLatest } from '../../../app/shared/Book'
import { DayPicker } from '../../../app/shared/DayPicker'
import { boardPath, InspectPage } from '../../../app/shared/InspectPage'
import { useStation } from '../../../app/shared/station'
import { readHolds } from '../../../journal/dexie/past'
import { PlainTable } from '../../../print/PlainTable'
import {
  dateAndTimeOf,
  DAY_MS,
  minutesBetween,
  startOf,
  timeOf,
  writeDay,
  type Instant,
} from '../../../station/time'
import { t } from '../../../ui/words'
import type { Span } from '../books/holds'

const HOURS = [0, 3, 6, 9, 12, 15, 18, 21]
const LANE_PX = 26
/** So that a hold of a minute can still be seen. */
const NARROWEST = 0.003

const percent = (share: number): string => `${(share * 100).toFixed(2)}%`

/** A section has one lane unless two pilots held it at once, which must not be hidden. */
function inLanes(spans: Span[]): (Span & { lane: number })[] {
  const freeAt: Instant[] = []
  return spans.map((span) => {
    const free = freeAt.findIndex((time) => time <= span.from)
    const lane = free < 0 ? freeAt.length : free
    freeAt[lane] = span.to
    return { ...span, lane }
  })
}

function Bars({ spans, start }: { spans: Span[]; start: Instant }): ReactNode {
  const placed = inLanes(spans)
  const height = LANE_PX * Math.max(1, ...placed.map(({ lane }) => lane + 1))
  return (
    <svg height={height} aria-hidden>
      {HOURS.map((hour) => (
        <line key={hour} x1={percent(hour / 24)} x2={percent(hour / 24)} y2={height} />
      ))}
      {placed.map(({ from, to, lane, state, pilot }, index) => (
        <rect
          key={index}
          className={state ?? undefined}
          x={percent(Math.max(0, from - start) / DAY_MS)}
          width={percent(Math.max(NARROWEST, (to - from) / DAY_MS))}
          y={lane * LANE_PX + 3}
          height={LANE_PX - 6}
        >
          <title>{pilot}</title>
        </rect>
      ))}
    </svg>
  )
}

export function DayChart({ day: wanted }: { day?: string }): ReactNode {
  const { database } = useStation().desk
  const [, navigate] = useLocation()
  const [day, latest] = [useDay(wanted), useLatest()]
  const holds = useLiveQuery(() => readHolds(database, day, latest), [database, day, latest])
  const start = startOf(day)
  const rows = holds?.sections.flatMap(({ id, name }) =>
    holds.spans
      .filter(({ sectionId }) => sectionId === id)
      .map(({ pilot, state, from, to }) => [
        name,
        pilot,
        t(state === 'authorised' ? 'chart.authorised' : 'chart.occupied'),
        <Link key="from" href={boardPath(Math.max(from, start))} className="link">
          {from < start ? t('chart.dayBefore') : timeOf(from)}
        </Link>,
        to >= holds.until ? t('chart.stillHeld') : timeOf(to),
        minutesBetween(Math.max(from, start), to),
      ]),
  )
  return (
    <InspectPage
      view="chart"
      title={t('chart.title', { date: writeDay(day) })}
      tools={
        <DayPicker day={day} turnTo={(other) => navigate(`/inspect/chart/${other}`, { replace: true })} />
      }
    >
      <div className="chart">
        <span />
        <svg height={18} aria-hidden>
          {HOURS.map((hour) => (
            <text key={hour} x={percent(hour / 24)} y={14}>
              {String(hour).padStart(2, '0')}
            </text>
          ))}
        </svg>
        {holds?.sections.flatMap(({ id, name }) => [
          <strong key={`${id} name`}>{name}</strong>,
          <Bars key={id} start={start} spans={holds.spans.filter(({ sectionId }) => sectionId === id)} />,
        ])}
      </div>
      <p className="quiet">{t('chart.key')}</p>
      {start > latest ? (
        <p className="notice-box">{t('inspect.board.after', { time: dateAndTimeOf(latest) })}</p>
      ) : (
        rows?.length === 0 && <p>{t('chart.none')}</p>
      )}
      {rows?.[0] && (
        <div className="scrolls" tabIndex={0}>
          <PlainTable
            heads={(
              [
                'field.section',
                'field.pilot',
                'chart.state',
                'chart.from',
                'chart.until',
                'chart.minutes',
              ] as const
            ).map((key) => t(key))}
            rows={rows}
          />
        </div>
      )}
    </InspectPage>
  )
}
