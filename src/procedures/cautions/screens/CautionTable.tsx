import type { ReactNode } from 'react'
import { Scrolls } from '../../../app/shared/Book'
import type { CautionRow } from '../../../journal/dexie/caution-register'
import { dateAndTimeOf, dayOf, writeDay, type Day } from '../../../station/time'
import { say, t } from '../../../ui/words'
import '../../../print/books.css'
import './cautions.css'

const HEADS = [
  'cautions.head.place',
  'field.km',
  'field.speed',
  'field.reason',
  'field.imposedBy',
  'ledger.head.pn',
  'cautions.head.since',
] as const
export const WIDTHS: number[] = [44, 44, 12, 44, 30, 8, 30]

interface Register {
  title: string
  rows: CautionRow[]
  swrEdition: string
  /** What was imposed before this Monday is marked as brought forward. */
  monday?: Day
}

function cellsOf(
  { kind, place, km, speedKmph, reason, imposed }: CautionRow,
  { swrEdition, monday }: Register,
): string[] {
  const by = kind === 'standing' ? t('cautions.bySwr', { edition: swrEdition }) : imposed?.by
  const isBrought = monday && imposed && dayOf(imposed.at) < monday
  const lines = (...texts: (string | false | null | undefined)[]): string => texts.filter(Boolean).join('\n')
  return [
    say(place),
    km,
    speedKmph === null ? '–' : String(speedKmph),
    say(reason),
    lines(
      lines(by) || t('cautions.notRecorded'),
      imposed?.number && t('cautions.numbered', { number: imposed.number }),
    ),
    imposed?.pn ?? '–',
    lines(
      imposed && dateAndTimeOf(imposed.at),
      t(`cautions.kind.${kind}`),
      isBrought && t('cautions.broughtForward.short', { date: writeDay(monday) }),
    ),
  ]
}

/** A print and a spreadsheet are both made from this. */
export const plainRegister = (register: Register): { title: string; heads: string[]; rows: string[][] } => ({
  title: register.title,
  heads: HEADS.map((head) => t(head)),
  rows: register.rows.map((row) => cellsOf(row, register)),
})

export function CautionTable({
  actionsFor,
  ...register
}: Register & { actionsFor?: (row: CautionRow) => ReactNode }): ReactNode {
  const { title, heads, rows } = plainRegister(register)
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      {rows.length === 0 ? (
        <p>{t('cautions.none')}</p>
      ) : (
        <Scrolls>
          <table className="book register caution-register">
            <thead>
              <tr>
                {heads.map((head) => (
                  <th key={head} scope="col">
                    {head}
                  </th>
                ))}
                {actionsFor && <td className="screen-only" />}
              </tr>
            </thead>
            <tbody>
              {register.rows.map((row, index) => (
                <tr key={index}>
                  {rows[index]?.map((cell, column) => (
                    <td key={column} data-name={column === 0 ? undefined : heads[column]}>
                      {cell}
                    </td>
                  ))}
                  {actionsFor && <td className="screen-only">{actionsFor(row)}</td>}
                </tr>
              ))}
            </tbody>
          </table>
        </Scrolls>
      )}
    </section>
  )
}
