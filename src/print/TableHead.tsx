import type { ReactNode } from 'react'
import { RunningHead } from './RunningHead'

export function TableHead({
  heads,
  runningHead,
}: {
  heads: readonly string[]
  runningHead?: string
}): ReactNode {
  return (
    <thead>
      <RunningHead text={runningHead} columns={heads.length} />
      <tr>
        {heads.map((head) => (
          <th key={head} scope="col">
            {head}
          </th>
        ))}
      </tr>
      <tr className="numbers">
        {heads.map((head, index) => (
          <td key={head}>{index + 1}.</td>
        ))}
      </tr>
    </thead>
  )
}
