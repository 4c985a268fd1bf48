import { useLiveQuery } from 'dexie-react-hooks'
import { useState, type ReactNode } from 'react'
import { searchDiary, type Query } from '../../journal/dexie/search'
import { FLAGS, flagTerm, SUBJECTS, termsSought } from '../../kernel/books/terms'
import { optional, readName } from '../../station/typed'
import { readDay } from '../../station/typed-time'
import { Choice, optionsOf } from '../../ui/form/Choice'
import { LiveFields } from '../../ui/form/LiveFields'
import { TextField } from '../../ui/form/TextField'
import { t } from '../../ui/words'
import { Boundary } from '../shared/Boundary'
import { InspectPage } from '../shared/InspectPage'
import { RangeFields, readRange } from '../shared/range-fields'
import { useStation } from '../shared/station'
import { useForm } from '../shared/use-form'
import { Found } from './Found'

const LINES_AT_A_TIME = 50

/** `anyOf` is null when what was typed can match nothing. */
function Results({
  anyOf,
  range,
}: {
  anyOf: string[][] | null
  range: Pick<Query, 'from' | 'to'>
}): ReactNode {
  const { database } = useStation().desk
  const [most, setMost] = useState(LINES_AT_A_TIME)
  const sought = JSON.stringify([anyOf, range])
  const page = useLiveQuery(
    () => anyOf && searchDiary(database, { anyOf, ...range, most }),
    [database, sought, most],
  )
  if (page === undefined) return null
  if (!page?.lines.length) return <p role="status">{t('inspect.nothing')}</p>
  return (
    <>
      <p className="quiet" role="status">
        {t(page.more ? 'inspect.found.latest' : 'inspect.found', { count: page.lines.length })}
      </p>
      <Found {...page} />
      {page.more && (
        <button type="button" className="button screen-only" onClick={() => setMost(most * 2)}>
          {t('inspect.earlier')}
        </button>
      )}
    </>
  )
}

export function Search(): ReactNode {
  const form = useForm({ subject: 'any' })
  const text = form.read('lookFor', optional(readName))
  const fields = readRange(form, optional(readDay))
  // Only with its points or strokes, or an engine's number might pass for one.
  const day = text && /[./-]/.test(text) ? readDay(text).value : null
  const range = day ? { from: day, to: day } : fields
  const anyOf = day ? [] : termsSought(form.chosen('subject', SUBJECTS), text ?? '')
  return (
    <InspectPage view="search" title={text ? t('inspect.search.for', { text }) : undefined}>
      <LiveFields form={form}>
        <TextField name="lookFor" placeholder={t('inspect.search.hint')} wide />
        <RangeFields optional />
        <Choice name="subject" options={optionsOf(['any', ...SUBJECTS], (one) => t(`subject.${one}`))} />
      </LiveFields>
      <Boundary>
        <Results range={range} anyOf={text !== null && !day && anyOf.length === 0 ? null : anyOf} />
      </Boundary>
    </InspectPage>
  )
}

export function Flagged(): ReactNode {
  const form = useForm({ flags: FLAGS.join() })
  const flags = FLAGS.filter((flag) => form.list('flags').includes(flag))
  const range = readRange(form, optional(readDay))
  return (
    <InspectPage view="flags" title={t('inspect.flags.title')}>
      <LiveFields form={form}>
        <Choice name="flags" several options={optionsOf(FLAGS, (flag) => t(`flag.${flag}`))} />
        <RangeFields optional />
      </LiveFields>
      <Results range={range} anyOf={flags.length > 0 ? flags.map((flag) => [flagTerm(flag)]) : null} />
    </InspectPage>
  )
}
