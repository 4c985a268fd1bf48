import type { ReactNode } from 'react'
import type { Judgement } from '../../journal/format/signer'
import type { Phrase } from '../../messages/phrase'
import { say } from '../../ui/words'

const LOOKS: Record<Judgement['outcome'], string> = {
  checked: 'free',
  unchecked: 'unchecked',
  notWhole: 'held',
  mismatch: 'held',
}

/** The verdict, why, and what it is about. */
export function Findings({ outcome, headline, reasons, about }: Judgement & { about: Phrase[] }): ReactNode {
  return (
    <div className="stack file-name" role="status">
      <p className={`verdict small ${LOOKS[outcome]}`}>{say(headline)}</p>
      {reasons.length > 0 && (
        <div className="because">
          {reasons.map((reason, index) => (
            <p key={index}>{say(reason)}</p>
          ))}
        </div>
      )}
      <p>{about.map((line) => say(line)).join(' ')}</p>
    </div>
  )
}
