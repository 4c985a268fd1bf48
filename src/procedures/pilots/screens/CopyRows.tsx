import { useLiveQuery } from 'dexie-react-hooks'
import { useState, type ReactNode } from 'react'
import { useLocation } from 'wouter'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark } from '../../../app/shared/fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { readRowsOpenOn } from '../../../journal/dexie/pages'
import { DAYS_LOOKED_BACK } from '../../../kernel/books/marks'
import { isOpenOn, spanOf } from '../../../kernel/books/overlap'
import type { Row } from '../../../kernel/books/register'
import { lineOf, placeName, sectionIdsOf, STATION } from '../../../station/lines'
import { readPn } from '../../../station/private-number'
import { addDays, dateOf, dayOf, timeSeenFrom, writeDay, type Day } from '../../../station/time'
import { optional, readOneOf } from '../../../station/typed'
import { Clause } from '../../../ui/Clause'
import { Choice, optionsOf, Tick } from '../../../ui/form/Choice'
import { Form, useFormState } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { useTopOn } from '../../../ui/use-top'
import { t } from '../../../ui/words'
import { pilotIn } from '../copy/copy-row'
import {
  endOf,
  hopsOf,
  isSameEngine,
  overlapsOf,
  standingOf,
  waysOver,
  type CopyRow,
  type Way,
} from '../copy/row'
import { pilotsOnLine } from '../holds'
import { rowsOf } from '../legs'
import { pilotName } from '../pilot'
import { hadFailedAt } from '../red-ink'
import { readCopiedTimes } from './copied-times'
import { InChargeField, readParticulars } from './particulars-fields'

/** A section's rows between two dates. Null until those very rows have been read. */
function useRegister(sectionId: string | null, first: Day | null, last: Day): Row[] | null {
  const { desk, position } = useStation()
  const wanted = [sectionId, first, last, position.entries].join()
  const read = useLiveQuery(async () => {
    if (!sectionId || !first) return { wanted, rows: [] }
    const days = Array.from({ length: DAYS_LOOKED_BACK }, (_, later) => addDays(first, later))
    const open = rowsOf(position.pilots.flatMap(({ legs }) => legs))
    const upToLast = days.filter((day) => day === first || day <= last)
    return { wanted, rows: await readRowsOpenOn(desk.database, sectionId, upToLast, open) }
  }, [desk, wanted])
  return read?.wanted === wanted ? read.rows : null
}

function RowList({ rows, day }: { rows: Row[]; day: Day }): ReactNode {
  return (
    <ul className="plain-list">
      {rows.map((row) => {
        const { from, to } = spanOf(row)
        const about = { serial: row.serial, pilot: pilotIn(row), from: timeSeenFrom(day, from) }
        return (
          <li key={row.id}>
            {to === null ? t('copy.row.open', about) : t('copy.row', { ...about, to: timeSeenFrom(day, to) })}
          </li>
        )
      })}
    </ul>
  )
}

/** What the row means for the board and the register. It waits for the arrival, without which the row runs up to now. */
function Consequences({ row }: { row: CopyRow }): ReactNode {
  const { position } = useStation()
  const { form, attempted } = useFormState()
  const { pilot, begun, follows, wentOn } = standingOf(position, row)
  if (form.faulty.includes('time') || (row.arrivedAt === null && !attempted) || !follows) return null
  const overlaps = overlapsOf(position, row)
  const place = placeName(position.setup, endOf(position.setup, row))
  return (
    <>
      {pilot && (
        <p className="because">{t(begun ? 'copy.begun' : 'copy.moves', { pilot: pilotName(pilot) })}</p>
      )}
      {wentOn === null && (
        <Choice
          name="stillThere"
          options={[
            ['yes', t('copy.stillAt', { place })],
            ['no', t('copy.wentOn')],
          ]}
        />
      )}
      {overlaps.length > 0 && !overlaps.some((other) => isSameEngine(pilotIn(other), row.engine)) && (
        <>
          <div className="notice-box" role="status">
            <strong>{t('copy.overlap')}</strong>
            <RowList rows={overlaps} day={dayOf(row.happenedAt)} />
            {overlaps.some((other) => spanOf(other).to === null) && <p>{t('copy.overlap.open')}</p>}
          </div>
          <Tick name="shared" />
        </>
      )}
    </>
  )
}

function Copied({ row }: { row: CopyRow }): ReactNode {
  const { setup } = useStation().position
  const time = timeSeenFrom(dayOf(useNow()), row.happenedAt)
  return (
    <p className="because" role="status">
      <strong>{t('copy.done', { pilot: pilotName(row), time })}</strong>{' '}
      {row.stillThere === false && t('copy.done.wentOn', { place: placeName(setup, endOf(setup, row)) })}
    </p>
  )
}

/** Copies rows from the paper register. It stays on the form, with the section and date of the row before. */
export function CopyRows(): ReactNode {
  const { position } = useStation()
  const { setup } = position
  const [here] = useLocation()
  const now = useNow()
  const [copied, setCopied] = useState<CopyRow[]>([])
  const [last] = copied
  useTopOn(last)

  const ids = sectionIdsOf(setup)
  const { draft } = useForm()
  const known = [...copied, ...position.pilots].find(({ engine }) =>
    isSameEngine(engine, draft.texts.engine ?? ''),
  )
  const form = new Form(draft, {
    section: last?.sectionId ?? (ids.length === 1 ? ids[0] : ''),
    date: dateOf(last?.happenedAt ?? now),
    train: known?.train,
    inCharge: known?.inCharge.name,
  })
  const sectionId = form.read('section', readOneOf(ids))
  const ways = sectionId ? waysOver(position, sectionId) : []
  const way = ways.length > 1 ? form.read('way', readOneOf(ways)) : ways[0]
  const particulars = readParticulars(form, setup)
  const { day, leftAt, arrivedAt } = readCopiedTimes(form, now)
  const register = useRegister(sectionId, day, dayOf(arrivedAt ?? now))
  const stillThere = form.chosen('stillThere', ['yes', 'no'])
  const typed: CopyRow = {
    type: 'copyRow',
    ...particulars,
    sectionId: sectionId ?? STATION,
    way: way ?? 'out',
    pnGiven: form.read('pn', optional(readPn)) ?? '',
    happenedAt: leftAt,
    arrivedAt,
    pnReceived: form.read('theirPn', optional(readPn)) ?? '',
    inRed: form.ticked('paperInRed'),
    note: readRemark(form, 'remarks'),
    stillThere: null,
    register,
    shared: form.ticked('shared'),
  }
  const standing = sectionId && way ? standingOf(position, typed) : null
  const row = standing?.wentOn === null && stillThere ? { ...typed, stillThere: stillThere === 'yes' } : typed

  const named = (place: string): { place: string } => ({ place: placeName(setup, place) })
  const wayLabel = (one: Way): string =>
    t(one === 'andBack' ? 'copy.andBack' : 'copy.oneWay', named(hopsOf(setup, { ...row, way: one })[0].to))
  const onTheLine = sectionId ? pilotsOnLine(position, lineOf(setup, sectionId)) : []
  const engines = [...new Set([...copied.slice(0, 1), ...onTheLine, ...copied].map(({ engine }) => engine))]
  const onTheDate = register?.filter((one) => day && !one.cancelled && isOpenOn(one, day)) ?? []

  return (
    <CommandForm
      form={form}
      title={t('outOfCourse.from-paper')}
      lead={
        last ? (
          <Copied row={last} />
        ) : (
          <>
            {t('copy.lead')} <Clause of={['Reading.14']} />
          </>
        )
      }
      command={row}
      submitLabel={t('copy.submit')}
      next={() => {
        setCopied([row, ...copied])
        return here
      }}
      aside={
        sectionId &&
        day && (
          <div className="card stack">
            <h2>{t('copy.rowsHere', { date: writeDay(day) })}</h2>
            {register &&
              (onTheDate.length > 0 ? <RowList rows={onTheDate} day={day} /> : <p>{t('register.empty')}</p>)}
          </div>
        )
      }
    >
      <Choice
        name="section"
        options={optionsOf(ids, (id) => placeName(setup, id))}
        hint={ways.length === 1 ? t('copy.onePilot') : undefined}
      />
      {ways.length > 1 && <Choice name="way" options={optionsOf(ways, wayLabel)} />}
      {standing && (
        <>
          <TextField name="date" keypad="digits" />
          <TextField name="engine" keypad="mostly-digits" suggestions={engines} />
          <TextField name="train" />
          <InChargeField />
          <TextField name="pn" label={t('cell.pnGiven')} optional keypad="digits" />
          <TextField
            name="time"
            label={t('copy.leftAt', named(hopsOf(setup, row)[0].from))}
            keypad="digits"
          />
          <TextField
            name="arrivedAt"
            label={t(way === 'andBack' ? 'copy.backAt' : 'copy.arrivedAt', named(endOf(setup, row)))}
            keypad="digits"
            hint={t('copy.arrivedAt.hint')}
          />
          <TextField name="theirPn" label={t('cell.pnReceived')} optional keypad="digits" />
          <Consequences row={row} />
          {!standing.begun &&
            (!form.faulty.includes('time') && hadFailedAt(position, row.sectionId, leftAt) ? (
              <p className="red-ink">{t('copy.inRed')}</p>
            ) : (
              <Tick name="paperInRed" />
            ))}
          <TextField name="date#arrived" label={t('copy.arrivedOn')} keypad="digits" />
          {!standing.hasLeft && <TextField name="remarks" optional />}
        </>
      )}
    </CommandForm>
  )
}
