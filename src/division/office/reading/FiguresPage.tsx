import type { ReactNode } from 'react'
import { addDays, startOf } from '../../../station/time'
import { Field } from '../page/forms'
import { Section, Table } from '../page/parts'
import { figure } from '../page/words'
import { atStationPage } from '../paths'
import { Chart } from './Chart'
import { MEASURE_KEYS, MEASURES, type FigureRow, type MeasureKey, type Report } from './figures'

export const monthText = (month: string): string =>
  new Date(startOf(`${month}-15`)).toLocaleDateString('en-IN', { month: 'long', year: 'numeric' })

/** The address of the same figures with something changed. */
export type Address = (changes: { month?: string; chart?: MeasureKey }, ending?: '.xlsx') => string

export function MonthForm({
  action,
  month,
  children,
}: {
  action: string
  month?: string
  children?: ReactNode
}): ReactNode {
  return (
    <form action={action} className="filter">
      <Field name="month" label="Month" type="month" placeholder="2026-12" value={month} required />
      {children}
      <button className="button">Show</button>
    </form>
  )
}

export function FiguresPage({
  report,
  chart,
  to,
}: {
  report: Report
  chart: MeasureKey
  to: Address
}): ReactNode {
  const { month, each, rows, total, notes } = report
  const ofStations = each === 'Station'
  const title = `${MEASURES[chart].name}, by ${each.toLowerCase()}`
  const cellsOf = ({ label, code, figures, upTo }: FigureRow): ReactNode[] => [
    code ? <a href={atStationPage(code, '/figures', { month })}>{label}</a> : label,
    ...MEASURE_KEYS.map((key) => MEASURES[key].of(figures)).map((value) =>
      value === null ? '–' : figure(value),
    ),
    ...(ofStations ? [upTo] : []),
  ]
  return (
    <>
      <p className="row screen-only">
        {[-1, 31]
          .map((days) => addDays(`${month}-01`, days).slice(0, 7))
          .map((other, index) => (
            <a key={other} className="button" href={to({ month: other })}>
              {index === 0 ? 'Month before' : 'Month after'}
            </a>
          ))}
        <a className="button main" href={to({}, '.xlsx')}>
          Download as .xlsx
        </a>
      </p>
      <Section title={title}>
        <nav aria-label="What the chart shows" className="row choices screen-only">
          {MEASURE_KEYS.filter((key) => ofStations || key !== 'irregular').map((key) => (
            <a key={key} href={to({ chart: key })} aria-current={key === chart ? 'true' : undefined}>
              {MEASURES[key].short}
            </a>
          ))}
        </nav>
        <Chart rows={rows} measure={MEASURES[chart]} title={`${title}, ${monthText(month)}`} />
      </Section>
      <Section title="All the figures">
        <Table
          className="figures"
          caption={`Figures for ${monthText(month)}, with their total last`}
          heads={[
            each,
            ...MEASURE_KEYS.map((key) => MEASURES[key].name),
            ...(ofStations ? ['Entries up to'] : []),
          ]}
          rows={[...rows, total].map(cellsOf)}
        />
        <p className="quiet">{notes.join(' ')} A dash means that there is nothing to measure.</p>
      </Section>
    </>
  )
}
