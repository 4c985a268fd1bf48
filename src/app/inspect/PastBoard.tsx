import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { useLocation } from 'wouter'
import { positionAt } from '../../journal/dexie/past'
import { matterText } from '../../kernel/books/declaration'
import { everyone } from '../../procedures'
import { dateAndTimeOf, DAY_MS, dayOf, MINUTE_MS, startOf, timeOf, type Instant } from '../../station/time'
import { readTime } from '../../station/typed-time'
import { say, t } from '../../ui/words'
import { ClockNotice } from '../board/ClockNotice'
import { useDay, useLatest } from '../shared/Book'
import { DayPicker } from '../shared/DayPicker'
import { boardPath, InspectPage } from '../shared/InspectPage'
import { Slot } from '../shared/Slot'
import { StationContext, useStation } from '../shared/station'

function BoardAt({ at }: { at: Instant }): ReactNode {
  const station = useStation()
  const { database } = station.desk
  const position = useLiveQuery(() => positionAt(database, at), [database, at])
  if (!position) return null
  const { entries, duty } = position
  if (entries === 0) return <p>{t('inspect.board.before')}</p>
  return (
    <StationContext value={{ ...station, position }}>
      <p>{t('inspect.board.about', { name: duty.sm?.name ?? '', entry: entries })}</p>
      <ClockNotice at={at} />
      <Slot name="pastAlarms" props={{}} />
      {everyone.openMatters(position, say).map((matter, index) => (
        <p key={index} className="because">
          {matterText(matter)}
        </p>
      ))}
      <Slot name="pastLines" props={{ at }} />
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
