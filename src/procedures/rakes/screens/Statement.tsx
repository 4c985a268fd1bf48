import { ChevronLeft, ChevronRight } from 'lucide-react'
import { useLiveQuery } from 'dexie-react-hooks'
import { useState, type ReactNode } from 'react'
import { Link } from 'wouter'
import { PrintedHead, Scrolls, useDay } from '../../../app/shared/Book'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { fileNameStart } from '../../../exchange/text-file'
import { readStays } from '../../../journal/dexie/rake-stays'
import { PlainTable } from '../../../print/PlainTable'
import { keepsBook } from '../../../station/setup'
import { addDays } from '../../../station/time'
import { Choice } from '../../../ui/form/Choice'
import { LiveFields } from '../../../ui/form/LiveFields'
import { download, type Gone } from '../../../ui/hand-over'
import { useLanguage } from '../../../ui/language'
import { WhereItWent } from '../../../ui/WhereItWent'
import { t } from '../../../ui/words'
import { bySiding } from '../statement'
import { BackToRakes } from './Rakes'
import { heads, shownRows, uncountedIn, workbookOf } from './statement-table'
import './rakes.css'

export function StatementLink(): ReactNode {
  const { setup, device } = useStation().position
  return (
    !device &&
    keepsBook(setup, 'rakes') && (
      <Link href="/rakes/month" className="button listed">
        {t('rake.statement')}
      </Link>
    )
  )
}

export function Statement({ month: wanted }: { month?: string }): ReactNode {
  const { desk, position, practice, notWhole } = useStation()
  const today = useDay(undefined)
  const month = useDay(wanted && `${wanted}-01`).slice(0, 7)
  const stays = useLiveQuery(() => readStays(desk.database, month, today), [desk, month, today])
  const form = useForm()
  const [gone, setGone] = useState<Gone>()
  const all = bySiding(stays ?? [], position.setup.sections)
  const chosen = all.filter(({ id }) => id === form.text('siding'))
  const sidings = chosen.length > 0 ? chosen : all
  const name = new Date(`${month}-15`).toLocaleDateString(useLanguage().tag, {
    month: 'long',
    year: 'numeric',
  })

  function save(): void {
    const notes = [position.setup.name, name, practice && t('mark.practice'), notWhole && t('mark.notWhole')]
    const sheet = workbookOf(
      sidings,
      notes.flatMap((note) => note || []),
    )
    const file = `${fileNameStart(position.setup.code, practice)}-rakes-${month}.xlsx`
    setGone(download(new File([sheet], file, { type: sheet.type })))
  }
  const turn = (days: number, label: string, sign: ReactNode): ReactNode => (
    <Link
      href={`/rakes/month/${addDays(`${month}-15`, days).slice(0, 7)}`}
      className="button"
      aria-label={label}
      replace
    >
      {sign}
    </Link>
  )

  return (
    <div className="card stack book-page">
      <header className="book-bar screen-only">
        <h1>
          {t('rake.statement')} <span className="quiet">{name}</span>
        </h1>
        <div className="row">
          <BackToRakes />
          {turn(-30, t('trips.monthBefore'), <ChevronLeft />)}
          {turn(30, t('trips.monthAfter'), <ChevronRight />)}
          {all.length > 0 && (
            <>
              <button type="button" className="button" onClick={() => window.print()}>
                {t('print')}
              </button>
              <button type="button" className="button main" onClick={save}>
                {t('export.sheet')}
              </button>
            </>
          )}
        </div>
      </header>
      <WhereItWent of={gone} />
      {all.length > 1 && (
        <LiveFields form={form}>
          <Choice
            name="siding"
            options={[['', t('rake.everySiding')], ...all.map(({ id, siding }) => [id, siding] as const)]}
          />
        </LiveFields>
      )}
      <PrintedHead title={t('rake.statement')} date={name} />
      {stays?.length === 0 && <p>{t('rake.statement.none')}</p>}
      {sidings.map((one) => (
        <section key={one.id} className="rake-statement" aria-label={one.siding}>
          <h2>{one.siding}</h2>
          <Scrolls>
            <PlainTable
              look="wide"
              heads={heads()}
              rows={shownRows(one).map((row, index) =>
                index < one.stays.length
                  ? row
                  : row.map((cell, column) => <strong key={column}>{cell}</strong>),
              )}
            />
          </Scrolls>
          <p className="quiet">{uncountedIn(one)}</p>
        </section>
      ))}
      <p className="quiet">{t('rake.statement.about')}</p>
    </div>
  )
}
