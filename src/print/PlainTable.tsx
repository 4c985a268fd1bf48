import type { ReactNode } from 'react'
import { classes } from '../ui/classes'
import './books.css'

interface Props {
  heads: string[]
  rows: ReactNode[][]
  /** It has too many columns to squeeze, and scrolls on a narrow screen. */
  look?: 'wide'
}

export function PlainTable({ heads, rows, look }: Props): ReactNode {
  return (
    <table className={classes('book', look)}>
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
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  )
}
