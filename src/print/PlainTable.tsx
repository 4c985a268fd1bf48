import type { ReactNode } from 'react'
import './books.css'

export function PlainTable({ heads, rows }: { heads: string[]; rows: ReactNode[][] }): ReactNode {
  return (
    <table className="book">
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
