import type { ReactNode } from 'react'

/** Repeated at the top of every printed page that a table runs on to. */
export function RunningHead({ text, columns }: { text: string | undefined; columns: number }): ReactNode {
  return (
    text && (
      <tr className="running-head">
        <td colSpan={columns}>{text}</td>
      </tr>
    )
  )
}
