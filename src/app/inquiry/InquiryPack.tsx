import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { readInquiry, type Inquiry, type Scope, type Sealed } from '../../journal/dexie/inquiry'
import { sealOf } from '../../journal/format/entry'
import { receiptFor } from '../../kernel/books/receipt'
import { pageOf, type Row } from '../../kernel/books/register'
import { addressOf } from '../../kernel/books/rows'
import type { Paper } from '../../kernel/registry'
import { english } from '../../messages/phrase'
import { DiaryTable } from '../../print/DiaryTable'
import { LedgerTable } from '../../print/LedgerTable'
import { PlainTable } from '../../print/PlainTable'
import { RegisterTable } from '../../print/RegisterTable'
import { PrintJob } from '../../print/Sheet'
import { everyone } from '../../procedures'
import { dateAndTimeOf, writeDay } from '../../station/time'
import { Problem } from '../../ui/Problem'
import { say, t } from '../../ui/words'
import { tableOf } from '../books/Register'
import { PaperPage } from '../papers/PaperPage'
import { Scrolls } from '../shared/Book'
import { Listing } from '../shared/Listing'
import { Slot } from '../shared/Slot'
import { useStation } from '../shared/station'
import { spanPath } from './span'
import './inquiry.css'

function Part({
  title,
  empty,
  children,
}: {
  title: string
  empty?: boolean
  children: ReactNode
}): ReactNode {
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      {empty ? <p>{t('inquiry.none')}</p> : children}
    </section>
  )
}

function RegisterRows({ rows }: Pick<Inquiry, 'rows'>): ReactNode {
  const { position } = useStation()
  const names = new Map(everyone.registerSections(position).map(({ sectionId, name }) => [sectionId, name]))
  const pages = new Map<string, Row[]>()
  for (const row of rows) {
    const page = pageOf(addressOf(row.id).sectionId, row.day)
    pages.set(page, [...(pages.get(page) ?? []), row])
  }
  return [...pages].map(([page, own]) => {
    const { sectionId, day } = addressOf(page)
    const title = names.get(sectionId) ?? ''
    return (
      <div key={page}>
        <h3 className="screen-only">
          {title} · {writeDay(day)}
        </h3>
        <Scrolls>
          <RegisterTable
            sectionId={sectionId}
            title={title}
            day={day}
            rows={own}
            across={[]}
            present={tableOf(position, sectionId)}
          />
        </Scrolls>
      </div>
    )
  })
}

const papersOf = ({ entry }: Sealed): Paper[] => (entry && 'papers' in entry.fact ? entry.fact.papers : [])

/** None of them can pass for an authority, even one that is still in force. */
function RecordCopies({ seals, diary }: Inquiry): ReactNode {
  const { practice } = useStation()
  const cancelled = diary.later.flatMap(({ cancels = [] }) => cancels)
  function markOf({ number, entry }: Sealed, paper: Paper): string {
    if (!entry?.asSealed) return english('mark.altered')
    const withdrawn = diary.lines.some((line) => line.entry === number && line.struck)
    return english(
      withdrawn || (paper.kind === 'authority' && cancelled.includes(paper.serial ?? ''))
        ? 'mark.cancelled'
        : 'mark.recordCopy',
    )
  }
  return seals.map(
    (one) =>
      one.entry &&
      papersOf(one).length > 0 && (
        <PrintJob key={one.number} practice={practice} seal={sealOf(one.entry)}>
          {papersOf(one).map((paper, index) => (
            <PaperPage
              key={index}
              paper={paper}
              mark={markOf(one, paper)}
              receipt={receiptFor(one.number, diary)}
            />
          ))}
        </PrintJob>
      ),
  )
}

const sealText = ({ entry }: Sealed): string => (entry ? sealOf(entry) : '–')

function Contents(inquiry: Inquiry): ReactNode {
  const { diary, rows, ledger, duties, opening, closing, seals, last } = inquiry
  const corrections = diary.lines.filter(({ putsRight, correction }) => putsRight ?? correction)
  const papers = seals.filter((one) => papersOf(one).length > 0)
  const broken = seals.filter(({ intact }) => !intact).map(({ number }) => number)
  return (
    <>
      <p className={broken.length > 0 ? 'notice-box' : undefined}>
        {t('inquiry.counts', {
          entries: diary.lines.length,
          rows: rows.length,
          numbers: ledger.lines.length,
          papers: papers.flatMap(papersOf).length,
          corrections: corrections.length,
        })}{' '}
        {broken.length > 0
          ? t('inquiry.broken', { entries: broken.join(', ') })
          : seals.length > 0 && t('inquiry.intact')}
      </p>
      <Part title={t('inquiry.duty')} empty={duties.length === 0}>
        <PlainTable
          heads={[t('ledger.head.sm'), t('inquiry.duty.since'), t('inquiry.duty.entry')]}
          rows={duties.map(({ name, since, firstEntry }) => [name, dateAndTimeOf(since), firstEntry])}
        />
      </Part>
      <Part title={t('inquiry.entries')} empty={diary.lines.length === 0}>
        <DiaryTable {...diary} dated />
      </Part>
      <Part title={t('register.title')} empty={rows.length === 0}>
        <RegisterRows rows={rows} />
      </Part>
      <Part title={t('ledger.title')} empty={ledger.lines.length === 0}>
        <Scrolls>
          <LedgerTable {...ledger} dated />
        </Scrolls>
      </Part>
      <Part title={t('inquiry.corrections')} empty={corrections.length === 0}>
        <DiaryTable lines={corrections} later={diary.later} dated />
      </Part>
      <Part title={t('inquiry.setup')}>
        <Slot name="setupInForce" props={{ position: opening, later: closing.setup }} />
      </Part>
      <Part title={t('inquiry.seals')}>
        <p>{t('inquiry.seals.about', { entry: last.number, seal: sealText(last) })}</p>
        {seals.length > 0 && (
          <PlainTable
            heads={[t('diary.head.entry'), t('inquiry.recordedAt'), t('field.seal')]}
            rows={seals.map((one) => [
              one.number,
              one.entry && dateAndTimeOf(one.entry.recordedAt),
              one.intact ? (
                sealText(one)
              ) : (
                <strong key="broken">
                  {sealText(one)} {t('inquiry.seal.broken')}
                </strong>
              ),
            ])}
          />
        )}
      </Part>
      <Part title={t('inquiry.papers')} empty={papers.length === 0}>
        <ul className="plain-list">
          {papers.map((one) => (
            <li key={one.number}>
              {t('inspect.entry', { entry: one.number })}:{' '}
              {papersOf(one)
                .map((paper) => everyone.titleOf([paper], say))
                .join(', ')}
            </li>
          ))}
        </ul>
      </Part>
      <RecordCopies {...inquiry} />
    </>
  )
}

/** One printable document on a trip, a matter or a span of time. */
export function InquiryPack({ scope }: { scope: Scope }): ReactNode {
  const { desk, notWhole } = useStation()
  const sought = JSON.stringify(scope)
  const found = useLiveQuery(() => readInquiry(desk.database, scope), [desk, sought])
  const back = (
    <Link href="/inspect/pack" className="button" replace>
      {t('inquiry.another')}
    </Link>
  )
  if (!found) return <p role="status">{t('export.working')}</p>
  if ('key' in found)
    return (
      <section className="card stack narrow">
        <h1>{t('inspect.pack')}</h1>
        <Problem of={found} />
        <p>{back}</p>
      </section>
    )
  const { name, from, to } = found
  const date = t('export.range', { from: dateAndTimeOf(from), to: dateAndTimeOf(to) })
  const tools = (
    <>
      {back}
      {'entry' in scope && (
        <Link href={spanPath(from, to)} className="button">
          {t('inquiry.meanwhile')}
        </Link>
      )}
    </>
  )
  return (
    <div className="inspect inquiry">
      <Listing title={name ? t('inquiry.title', { name }) : t('inspect.pack')} date={date} tools={tools}>
        <p className="screen-only">
          <strong>{date}</strong>
        </p>
        {notWhole && <p className="notice-box">{t('mark.notWhole')}</p>}
        <Contents {...found} />
      </Listing>
    </div>
  )
}
