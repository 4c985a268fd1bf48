import type { ReactNode } from 'react'
import { say, type Phrase } from '../messages/phrase'

export function Problem({ of: problem }: { of: Phrase | null | undefined }): ReactNode {
  return (
    problem && (
      <p className="problem" role="alert">
        {say(problem)}
      </p>
    )
  )
}
