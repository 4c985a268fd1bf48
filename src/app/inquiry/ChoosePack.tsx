import { useLiveQuery } from 'dexie-react-hooks'
import { useState, type ReactNode } from 'react'
import { Link, useLocation } from 'wouter'
import { readLatest } from '../../journal/dexie/pages'
import type { DiaryLine } from '../../kernel/books/diary-line'
import { phrase } from '../../messages/phrase'
import {
  dateAndTimeOf,
  DAY_MS,
  MINUTE_MS,
  startOf,
  writeDay,
  type Day,
  type Instant,
} from '../../station/time'
import { optional, type Reader } from '../../station/typed'
import { readDay, readTimeHeard } from '../../station/typed-time'
import { labelOf } from '../../ui/form/form'
import { LiveFields } from '../../ui/form/LiveFields'
import { TextField } from '../../ui/form/TextField'
import { Problem } from '../../ui/Problem'
import { say, t } from '../../ui/words'
import { useDay } from '../shared/Book'
import { InspectPage } from '../shared/InspectPage'
import { readRange } from '../shared/range-fields'
import { useStation } from '../shared/station'
import { useForm } from '../shared/use-form'
import { spanPath } from './span'
import './inquiry.css'

const LINES_LOOKED_AT = 400
const MOST_LISTED = 30

/** Any time of a day, whether or not it has come. */
const readTimeOn = (day: Day): Reader<Instant> => readTimeHeard(startOf(day) + DAY_MS, day)

function Span(): ReactNode {
  const [, navigate] = useLocation()
  const today = useDay(undefined)
  const form = useForm({ fromDate: writeDay(today), toDate: writeDay(today) })
  const days = readRange(form, readDay)
  const [fromDay, toDay] = [days.from ?? today, days.to ?? today]
  const from = form.read('fromTime', optional(readTimeOn(fromDay))) ?? startOf(fromDay)
  const to =
    form.read('toTime', (text) => {
      const typed = optional(readTimeOn(toDay))(text)
      return !typed.problem && typed.value !== null && typed.value < from && fromDay === toDay
        ? { ...typed, problem: phrase('inquiry.backwards') }
        : typed
    }) ?? startOf(toDay) + DAY_MS - MINUTE_MS
  const [tried, setTried] = useState(false)
  const [faulty] = form.faulty
  return (
    <section className="stack" aria-label={t('inquiry.span')}>
      <h2>{t('inquiry.span')}</h2>
      <LiveFields form={form}>
        <TextField name="fromDate" keypad="digits" placeholder={t('form.dayFirst')} />
        <TextField name="fromTime" keypad="digits" placeholder="00:00" />
        <TextField name="toDate" keypad="digits" placeholder={t('form.dayFirst')} />
        <TextField name="toTime" keypad="digits" placeholder="23:59" />
      </LiveFields>
      <div className="row">
        <button
          type="button"
          className="button main"
          onClick={() => (faulty ? setTried(true) : navigate(spanPath(from, to)))}
        >
          {t('inquiry.make')}
        </button>
        {tried && faulty && <Problem of={phrase('form.toCheck', { fields: labelOf(faulty) })} />}
      </div>
    </section>
  )
}

function LatestMatters(): ReactNode {
  const { database } = useStation().desk
  const page = useLiveQuery(() => readLatest(database, 1, LINES_LOOKED_AT), [database])
  const latest = new Map<string, DiaryLine>()
  for (const line of page?.lines ?? []) {
    const [matter] = line.step?.matters ?? []
    if (!matter || matter.startsWith('entry/')) continue
    // A matter goes by its last step that stands, if it has one.
    const known = latest.get(matter)
    if (!known || (known.struck && !line.struck)) latest.set(matter, line)
  }
  return (
    <ul className="plain-list listing">
      {[...latest.values()].slice(0, MOST_LISTED).map(({ entry, at, text, note, step, struck }) => (
        <li key={entry} className="pack-choice">
          <Link href={`/inspect/pack/of/${entry}`} className="button">
            {t('verbatim', { text: step?.name ?? '' })}
          </Link>{' '}
          <span className="quiet">
            {dateAndTimeOf(at)} · {struck ? <del>{say(text)}</del> : say(text)} {!struck && note}
          </span>
        </li>
      ))}
    </ul>
  )
}

export function ChoosePack(): ReactNode {
  return (
    <InspectPage view="pack" unprinted>
      <p className="quiet">{t('inquiry.about')}</p>
      <Span />
      <h2>{t('inquiry.matter')}</h2>
      <p className="quiet">{t('inquiry.matter.about')}</p>
      <LatestMatters />
    </InspectPage>
  )
}
