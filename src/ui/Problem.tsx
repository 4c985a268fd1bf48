import type { ReactNode } from 'react'
import type { Phrase } from '../messages/phrase'
import { say } from './words'

export function Problem({ of: problem }: { of: Phrase | null | undefined }): ReactNode {
  return (
    problem && (
      <p className="problem" role="alert">
        {say(problem)}
      </p>
    )
  )
}
