import type { ReactNode } from 'react'
import { useLocation } from 'wouter'
import { fileNameStart } from '../../exchange/text-file'
import type { Job } from '../../journal/format/job'
import { Refused } from '../../journal/format/refused'
import { phrase } from '../../messages/phrase'
import { writeDay } from '../../station/time'
import { readDay } from '../../station/typed-time'
import { Choice, optionsOf } from '../../ui/form/Choice'
import { LiveFields } from '../../ui/form/LiveFields'
import { download, type Gone } from '../../ui/hand-over'
import { WhereItWent } from '../../ui/WhereItWent'
import { t } from '../../ui/words'
import { useDay } from '../shared/Book'
import { Progress, useJob } from '../shared/job'
import { RangeFields, readRange } from '../shared/range-fields'
import { Slot } from '../shared/Slot'
import { useStation } from '../shared/station'
import { useForm } from '../shared/use-form'
import { BOOKS, isPrintable, MOST_DAYS_PRINTED, pagesOf, type Extract } from './book-pages'

export function Export(): ReactNode {
  const { desk, position, practice, notWhole } = useStation()
  const [, navigate] = useLocation()
  const today = useDay(undefined)
  const books = BOOKS.filter((book) => book !== 'register' || position.device?.role !== 'pilot-in-charge')
  const form = useForm({
    book: books[0],
    fromDate: writeDay(`${today.slice(0, 8)}01`),
    toDate: writeDay(today),
  })
  const work = useJob<Gone | null>()
  const book = form.chosen('book', books) ?? 'diary'
  const { from, to } = readRange(form, readDay)

  function print(extract: Extract): Promise<null> {
    if (!isPrintable(extract)) throw new Refused(phrase('export.tooManyDays', { days: MOST_DAYS_PRINTED }))
    navigate(`/export/${extract.book}/${extract.from}/${extract.to}`)
    return Promise.resolve(null)
  }

  async function makeSheet(extract: Extract, job: Job): Promise<Gone> {
    const { spreadsheetOf } = await import('./spreadsheet')
    const pages = pagesOf(desk.database, position, extract, job, today)
    const sheet = await spreadsheetOf(
      pages,
      extract.book,
      [practice && t('mark.practice'), notWhole && t('mark.notWhole')].filter(Boolean).join(' · '),
    )
    if (!sheet) throw new Refused(phrase('export.empty'))
    const name = `${fileNameStart(position.setup.code, practice)}-${extract.book}-${extract.from}-to-${extract.to}.xlsx`
    return download(new File([sheet], name, { type: sheet.type }))
  }

  const start = (action: (extract: Extract, job: Job) => Promise<Gone | null>) => (): void =>
    work.run(async (job) => {
      if (!from || !to || to < from) throw new Refused(phrase(from && to ? 'export.backwards' : 'typed.date'))
      return action({ book, from, to }, job)
    })

  return (
    <section className="card stack narrow">
      <h1>{t('export.title')}</h1>
      <p className="quiet">{t('export.about', { days: MOST_DAYS_PRINTED })}</p>
      <LiveFields form={form}>
        <Choice name="book" options={optionsOf(books, (one) => t(`tab.${one}`))} />
        <RangeFields />
      </LiveFields>
      <div className="row">
        <button type="button" className="button" onClick={start(print)}>
          {t('export.print')}
        </button>
        <button type="button" className="button main" onClick={start(makeSheet)}>
          {t('export.sheet')}
        </button>
      </div>
      <Progress of={work} label={t('export.working')} />
      <WhereItWent of={work.result} />
      {!position.device && <h2>{t('export.others')}</h2>}
      <div className="step-list">
        <Slot name="otherExports" props={{}} />
      </div>
    </section>
  )
}
