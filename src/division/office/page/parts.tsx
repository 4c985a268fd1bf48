import type { ReactNode } from 'react'
import * as z from 'zod/mini'
import { dateAndTimeOf, type Instant } from '../../../station/time'
import { oneOf, read } from '../input'
import { ageText } from './words'

export function When({ at, now }: { at: Instant; now: Instant }): ReactNode {
  return (
    <>
      <span className="whole">{dateAndTimeOf(at)}</span>{' '}
      <span className="quiet whole">({ageText(at, now)})</span>
    </>
  )
}

/** What a form has just done. The address names it by a key, so that no link can put its own words on a page. */
export function doneIn(query: unknown, words: Record<string, string>): ReactNode {
  const { done } = read({ done: z.optional(oneOf(Object.keys(words))) }, query)
  return (
    done && (
      <p role="status" className="done">
        {words[done]}
      </p>
    )
  )
}

export function Back({ to, children }: { to: string; children: ReactNode }): ReactNode {
  return (
    <p className="screen-only">
      <a className="button" href={to}>
        {children}
      </a>
    </p>
  )
}

export function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="card stack">
      <h2>{title}</h2>
      {children}
    </section>
  )
}

interface TableProps {
  caption: string
  heads: string[]
  /** The first cell heads its row. */
  rows: ReactNode[][]
  className?: string
}

/** On a narrow screen each row is a block, and each cell shows its own heading. */
export function Table({ caption, heads, rows, className = '' }: TableProps): ReactNode {
  return (
    <table className={className || undefined}>
      <caption className="unseen">{caption}</caption>
      <thead>
        <tr>
          {heads.map((head) => (
            <th key={head} scope="col">
              {head}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([first, ...cells], row) => (
          <tr key={row}>
            <th scope="row">{first}</th>
            {cells.map((cell, column) => (
              <td key={column} data-head={heads[column + 1]}>
                {cell ? <div>{cell}</div> : null}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  )
}
