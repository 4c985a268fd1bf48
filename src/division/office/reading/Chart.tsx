import type { ReactNode } from 'react'
import { figure } from '../page/words'
import type { FigureRow, Measure } from './figures'

const [ROW, BAR, LABEL] = [46, 16, 22]
const MOST_BARS = 15

/** The largest first. Widths are in per cent, so it fits any screen without shrinking its words. */
export function Chart({
  rows,
  measure,
  title,
}: {
  rows: FigureRow[]
  measure: Measure
  title: string
}): ReactNode {
  const all = rows
    .flatMap(({ label, figures }) => {
      const value = measure.of(figures)
      return value === null ? [] : { label, value }
    })
    .sort((one, other) => other.value - one.value)
  const [bars, most] = [all.slice(0, MOST_BARS), all[0]?.value ?? 0]
  if (most === 0) return <p>Nothing to chart for this month.</p>
  return (
    <>
      <svg
        className="chart"
        role="img"
        aria-labelledby="chart-title"
        aria-describedby="chart-words"
        width="100%"
        height={bars.length * ROW}
      >
        <title id="chart-title">{title}</title>
        <desc id="chart-words">{`${bars.map(({ label, value }) => `${label}: ${figure(value)}`).join('. ')}.`}</desc>
        {bars.map(({ label, value }, index) => (
          <g key={index} transform={`translate(0 ${index * ROW})`}>
            <text y={LABEL - 6}>
              <tspan className="value">{figure(value)}</tspan>
              <tspan dx={8}>{label}</tspan>
            </text>
            <rect className="track" y={LABEL} width="100%" height={BAR} rx={3} />
            <rect y={LABEL} width={`${((100 * value) / most).toFixed(1)}%`} height={BAR} rx={3} />
          </g>
        ))}
      </svg>
      {all.length > bars.length && <p className="quiet">The largest {MOST_BARS}. The table has them all.</p>}
    </>
  )
}
