import { Fragment, type ReactNode } from 'react'
import type { DiaryLine } from '../kernel/books/diary-line'
import type { Cell, Endorsement, Heading, Row, Written } from '../kernel/books/register'
import { sidingsPack } from '../rulebook/sidings'
import { dateAndTimeOf, timeSeenFrom, writeDay, type Day } from '../station/time'
import { classes } from '../ui/classes'
import { Signature } from '../ui/Signature'
import { say, t } from '../ui/words'
import { AmendedTime } from './Amended'
import { DeclarationText } from './DeclarationText'
import { DiaryText } from './DiaryText'
import { Margin } from './Margin'
import { TableHead } from './TableHead'

function Lines<Value>({
  of: all,
  show,
}: {
  of: Written<Value>[]
  show: (value: Value) => ReactNode
}): ReactNode {
  return all.map(({ value, struck }, index) => (
    <div key={index}>{struck ? <del>{show(value)}</del> : show(value)}</div>
  ))
}

function endorsed({ by, name, at, signature }: Endorsement): ReactNode {
  return (
    <>
      {signature && <Signature path={signature} label={t('signature.of', { name })} />}
      <span className="small">{t(`register.endorsed.${by}`, { name, time: dateAndTimeOf(at) })}</span>
    </>
  )
}

/** They run on, but each strike or correction has a line of its own, with its initials. */
function Remarks({ of: remarks }: { of: Row['remarks'] }): ReactNode {
  const areInitials = (index: number): boolean => remarks[index]?.value.key === 'remark.struckBy'
  const words = remarks.map(({ value, struck }, index) => (
    <Fragment key={index}>{struck ? <del>{say(value)}</del> : say(value)} </Fragment>
  ))
  return words.map((one, index) =>
    areInitials(index) ? (
      <div key={index} className="initialled">
        {words[index - 1]}
        {one}
      </div>
    ) : (
      !areInitials(index + 1) && one
    ),
  )
}

function RegisterRow({ row, day, actions }: { row: Row; day: Day; actions: ReactNode }): ReactNode {
  const cell = (name: Cell): ReactNode => (
    <Lines
      of={row.cells[name]}
      show={(value) => (typeof value === 'number' ? timeSeenFrom(day, value) : value)}
    />
  )
  return (
    <tr className={classes(row.red && 'red-ink', row.cancelled && 'cancelled')}>
      <td data-name={t('cell.serial')}>{row.serial}</td>
      <td data-name={t('cell.train')}>
        {cell('train')}
        {cell('engine')}
      </td>
      {row.table === 'multiple' && <td data-name={t('cell.direction')}>{say(row.direction)}</td>}
      {(['pnGiven', 'leftAt', 'arrivedAt'] as const).map((name) => (
        <td key={name} data-name={t(`cell.${name}`)}>
          {cell(name)}
        </td>
      ))}
      <td data-name={t('cell.confirmed')}>
        {cell('pnReceived')}
        <Lines of={row.endorsements} show={endorsed} />
      </td>
      <td className="remarks">
        {row.red && <span className="tag">{t('book.redInk')}</span>}{' '}
        {row.irregular && <span className="tag">{t('book.irregular')}</span>}{' '}
        {row.day !== day &&
          t(row.day < day ? 'register.broughtForward' : 'register.datedAhead', {
            date: writeDay(row.day),
          })}{' '}
        <Remarks of={row.remarks} />
      </td>
      {actions && <Margin>{actions}</Margin>}
    </tr>
  )
}

function AcrossRow({
  line,
  sectionId,
  columns,
}: {
  line: DiaryLine
  sectionId: string
  columns: number
}): ReactNode {
  return (
    <tr className={classes('across', line.red && 'red-ink')}>
      <td colSpan={columns}>
        {line.red && <span className="tag">{t('book.redInk')}</span>} <AmendedTime line={line} />{' '}
        <DiaryText line={line} later={[]} />
        {line.declaration && (
          <DeclarationText declaration={line.declaration} day={line.day} sectionId={sectionId} />
        )}
      </td>
    </tr>
  )
}

type Item = Row | DiaryLine
interface Run {
  table: Heading['table']
  items: Item[]
}

/** Old rows keep the table they were made in, so a date on which the system changed has two (Reading 11). */
function runsOf(items: Item[], present: Heading['table']): Run[] {
  const runs: Run[] = [{ table: items.find((item) => 'table' in item)?.table ?? present, items: [] }]
  for (const item of items) {
    if ('table' in item && item.table !== runs.at(-1)?.table) runs.push({ table: item.table, items: [] })
    runs.at(-1)?.items.push(item)
  }
  return runs
}

interface Props {
  sectionId: string
  title: string
  day: Day
  rows: Row[]
  across: DiaryLine[]
  /** The section's table today, for a date with no rows. */
  present: Heading['table']
  actionsFor?: (row: Row) => ReactNode
}

export function RegisterTable({
  sectionId,
  title,
  day,
  rows,
  across,
  present,
  actionsFor,
}: Props): ReactNode {
  const items = [...rows, ...across].sort((one, other) => one.entry - other.entry)
  return runsOf(items, present).map(({ table, items }, index) => {
    const heads = sidingsPack().registerHeads[table]
    return (
      <table key={index} className="book register">
        <TableHead heads={heads} runningHead={`${title} · ${writeDay(day)}`} />
        <tbody>
          {items.map((item) =>
            'table' in item ? (
              <RegisterRow key={item.id} row={item} day={day} actions={actionsFor?.(item)} />
            ) : (
              <AcrossRow key={item.entry} line={item} sectionId={sectionId} columns={heads.length} />
            ),
          )}
          {rows.length === 0 && (
            <tr className="across nothing">
              <td colSpan={heads.length}>{t('register.empty')}</td>
            </tr>
          )}
        </tbody>
      </table>
    )
  })
}
