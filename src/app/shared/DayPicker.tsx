import { ChevronLeft, ChevronRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { addDays, isDay, writeDay, type Day } from '../../station/time'
import { t } from '../../ui/words'
import './book.css'

export function DayPicker({ day, turnTo }: { day: Day; turnTo: (day: Day) => void }): ReactNode {
  return (
    <>
      <button
        type="button"
        className="button"
        data-repeats
        aria-label={t('book.dayBefore')}
        onClick={() => turnTo(addDays(day, -1))}
      >
        <ChevronLeft />
      </button>
      <label className="button day">
        {writeDay(day)}
        <input
          type="date"
          aria-label={t('field.date')}
          value={day}
          onClick={({ currentTarget }) => currentTarget.showPicker()}
          onChange={({ target }) => isDay(target.value) && turnTo(target.value)}
        />
      </label>
      <button
        type="button"
        className="button"
        data-repeats
        aria-label={t('book.dayAfter')}
        onClick={() => turnTo(addDays(day, 1))}
      >
        <ChevronRight />
      </button>
    </>
  )
}
