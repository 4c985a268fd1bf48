import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { useLocation } from 'wouter'
import { positionAt } from '../../journal/dexie/past'
import { matterText } from '../../kernel/books/declaration'
import { openMatters } from '../../kernel/main-line/statement'
import { t } from '../../messages/phrase'
import { pilotsOnLine } from '../../procedures/pilots/holds'
import { LineHead } from '../../procedures/pilots/screens/board/LineCard'
import { PilotStatus } from '../../procedures/pilots/screens/board/PilotRow'
import { lineName, lineOf, sectionsFrom, STATION } from '../../station/lines'
import {
  dateAndTimeOf,
  DAY_MS,
  dayOf,
  MINUTE_MS,
  startOf,
  timeOf,
  timeSeenFrom,
  type Instant,
} from '../../station/time'
import { readTime } from '../../station/typed-time'
import { Alarms } from '../board/Notices'
import { useDay, useLatest } from '../shared/Book'
import { DayPicker } from '../shared/DayPicker'
import { InspectPage } from '../shared/InspectPage'
import { StationContext, useStation } from '../shared/station'

export const boardPath = (at: Instant): string => `/inspect/board/${dayOf(at)}/${timeOf(at).replace(':', '')}`

function Line({ lineId, at }: { lineId: string; at: Instant }): ReactNode {
  const { position } = useStation()
  const { setup, failures, restrictions } = position
  const failedAt = failures[lineId]
  const here = restrictions.filter(({ sectionId }) =>
    setup.sections.some(({ id }) => id === sectionId && lineOf(setup, id) === lineId),
  )
  return (
    <section className="card line-card" aria-label={lineName(setup, lineId)}>
      <LineHead lineId={lineId} />
      {failedAt !== undefined && (
        <p className="notice-box">{t('board.failure', { time: timeSeenFrom(dayOf(at), failedAt) })}</p>
      )}
      {here.map(({ id, caution }) => (
        <p key={id}>
          <span className="badge notice">{t('field.restriction')}</span> {t('caution.line', caution)}
        </p>
      ))}
      {pilotsOnLine(position, lineId).map((pilot) => (
        <PilotStatus key={pilot.id} pilot={pilot} now={at} />
      ))}
    </section>
  )
}

function BoardAt({ at }: { at: Instant }): ReactNode {
  const station = useStation()
  const { database } = station.desk
  const position = useLiveQuery(() => positionAt(database, at), [database, at])
  if (!position) return null
  const { entries, duty, setup } = position
  if (entries === 0) return <p>{t('inspect.board.before')}</p>
  return (
    <StationContext value={{ ...station, position }}>
      <p>{t('inspect.board.about', { name: duty.sm?.name ?? '', entry: entries })}</p>
      <Alarms />
      {openMatters(position).map((matter, index) => (
        <p key={index} className="because">
          {matterText(matter)}
        </p>
      ))}
      {sectionsFrom(setup, STATION).map(({ id }) => (
        <Line key={id} lineId={id} at={at} />
      ))}
    </StationContext>
  )
}

export function PastBoard({ day: wanted, time }: { day?: string; time?: string }): ReactNode {
  const [, navigate] = useLocation()
  const latest = useLatest()
  const day = useDay(wanted)
  const start = startOf(day)
  const typed = readTime(start + DAY_MS, day)(time ?? '')
  const at = typed.problem ? start + latest - startOf(dayOf(latest)) : typed.value
  const go = (other: Instant): void => navigate(boardPath(other), { replace: true })
  const step = (minutes: number, label: string, sign: string): ReactNode => (
    <button
      type="button"
      className="button"
      data-repeats
      aria-label={label}
      onClick={() => go(at + minutes * MINUTE_MS)}
    >
      {sign}
    </button>
  )
  return (
    <InspectPage
      view="board"
      title={t('inspect.board.at', { time: dateAndTimeOf(at) })}
      tools={<DayPicker day={day} turnTo={(other) => go(startOf(other) + at - start)} />}
    >
      <div className="row minute screen-only">
        {step(-1, t('inspect.minuteBefore'), '−')}
        <input
          type="range"
          aria-label={t('field.time')}
          aria-valuetext={timeOf(at)}
          max={DAY_MS / MINUTE_MS - 1}
          value={(at - start) / MINUTE_MS}
          onChange={({ target }) => go(start + target.valueAsNumber * MINUTE_MS)}
        />
        {step(1, t('inspect.minuteAfter'), '+')}
        <div className="box">
          <input
            inputMode="numeric"
            aria-label={t('inspect.goTo')}
            placeholder={timeOf(at)}
            onChange={({ target }) => {
              const { value, problem } = readTime(start + DAY_MS, day)(target.value)
              if (!problem) go(value)
            }}
            onBlur={({ target }) => (target.value = '')}
          />
        </div>
      </div>
      {at > latest && (
        <p className="notice-box">{t('inspect.board.after', { time: dateAndTimeOf(latest) })}</p>
      )}
      <BoardAt at={at} />
    </InspectPage>
  )
}
