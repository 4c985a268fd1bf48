import { ChevronLeft, ChevronRight } from 'lucide-react'
import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { Link, useLocation } from 'wouter'
import { useDay, useLatest } from '../../../app/shared/Book'
import { Listing } from '../../../app/shared/Listing'
import { PutRightLink } from '../../../app/shared/PutRightLink'
import { SheetButton } from '../../../app/shared/SheetButton'
import { useStation } from '../../../app/shared/station'
import { Writable } from '../../../app/shared/Writable'
import { readCautions, readCautionWeek, type CautionRow } from '../../../journal/dexie/caution-register'
import { plainLine } from '../../../kernel/books/diary-line'
import { DiaryTable } from '../../../print/DiaryTable'
import { notGivenOn } from '../../../station/not-given'
import { keepsBook } from '../../../station/setup'
import { addDays, dateAndTimeOf, dayOf, writeDay } from '../../../station/time'
import { say, t } from '../../../ui/words'
import { mondayOf } from '../register'
import { CautionTable, plainRegister, WIDTHS } from './CautionTable'

/** Each kind is ended by its own procedure. */
const ENDINGS = {
  message: { path: '/cautions/cancel', label: 'cautions.cancel.short' },
  siding: { path: '/restriction', label: 'cautions.lift' },
  track: { path: '/track', label: 'cautions.report' },
} as const

function actionsFor({ kind, id, imposed }: CautionRow): ReactNode {
  return (
    kind !== 'standing' && (
      <span className="row-actions">
        <Link href={`${ENDINGS[kind].path}/${id}`} className="button">
          {t(ENDINGS[kind].label)}
        </Link>
        {imposed && <PutRightLink entry={imposed.entry} />}
      </span>
    )
  )
}

export function CautionsInForce(): ReactNode {
  const { desk, position, readOnly } = useStation()
  const { setup } = position
  const latest = useLatest()
  const today = dayOf(latest)
  const rows = useLiveQuery(() => readCautions(desk.database, position), [desk, position])
  if (!rows) return null
  const untold = setup.sections.filter((section) => notGivenOn(section).includes('cautions'))
  const register = {
    title: t('cautions.inForceAt', { time: dateAndTimeOf(latest) }),
    rows,
    swrEdition: setup.swrEdition,
    monday: mondayOf(today),
  }
  const tools = (
    <>
      <Link href="/cautions/week" className="button">
        {t('cautions.byWeek')}
      </Link>
      <SheetButton
        name={`cautions-${today}`}
        title={t('cautions.title')}
        widths={WIDTHS}
        tables={[plainRegister(register)]}
      />
    </>
  )
  return (
    <Listing title={t('cautions.title')} date={writeDay(today)} tools={tools}>
      <Writable>
        <div className="row screen-only">
          {setup.blockSections.length > 0 && keepsBook(setup, 'cautions') && (
            <Link href="/cautions/new" className="button main">
              {t('cautions.add')}
            </Link>
          )}
          {setup.sections.length > 0 && (
            <Link href="/restriction" className="button">
              {t('cautions.addSiding')}
            </Link>
          )}
        </div>
      </Writable>
      <CautionTable {...register} actionsFor={readOnly ? undefined : actionsFor} />
      {untold.length > 0 && (
        <p className="notice-box">
          {t('cautions.notGiven', { sidings: untold.map(({ name }) => name).join(', ') })}
        </p>
      )}
    </Listing>
  )
}

export function CautionsOfWeek({ day }: { day?: string }): ReactNode {
  const { database } = useStation().desk
  const [, navigate] = useLocation()
  const [wanted, latest] = [mondayOf(useDay(day)), mondayOf(useDay(undefined))]
  // Nothing has been brought forward to a Monday that is still to come.
  const monday = wanted < latest ? wanted : latest
  const week = useLiveQuery(
    async () => ({ ...(await readCautionWeek(database, monday)), monday }),
    [database, monday],
  )
  if (!week) return null
  const dates = { from: writeDay(week.monday), to: writeDay(addDays(week.monday, 6)) }
  const register = {
    title: t('cautions.broughtForward', { date: dates.from }),
    rows: week.broughtForward,
    swrEdition: week.swrEdition,
  }
  const changes = {
    title: t('cautions.changes', dates),
    heads: [t('field.time'), t('diary.head.entry'), t('diary.head.by')],
    rows: week.lines.map((line) => plainLine(line, say)),
  }
  const turn = (days: number, label: string, sign: ReactNode): ReactNode => (
    <button
      type="button"
      className="button"
      data-repeats
      aria-label={label}
      onClick={() => navigate(`/cautions/week/${addDays(monday, days)}`, { replace: true })}
    >
      {sign}
    </button>
  )
  const tools = (
    <>
      {turn(-7, t('cautions.weekBefore'), <ChevronLeft />)}
      {monday < latest && turn(7, t('cautions.weekAfter'), <ChevronRight />)}
      <Link href="/cautions" className="button" replace>
        {t('cautions.inForce')}
      </Link>
      <SheetButton
        name={`cautions-week-${week.monday}`}
        title={t('cautions.title')}
        widths={WIDTHS}
        tables={[plainRegister(register), changes]}
      />
    </>
  )
  return (
    <Listing title={t('cautions.title')} date={t('export.range', dates)} tools={tools}>
      <CautionTable {...register} />
      <h2>{changes.title}</h2>
      {week.lines.length > 0 ? (
        <DiaryTable lines={week.lines} later={week.later} dated />
      ) : (
        <p>{t('cautions.none')}</p>
      )}
    </Listing>
  )
}
