import type { ReactNode } from 'react'
import { particularsOf, type Verdict } from '../../journal/backup/check'
import { say, t, type Phrase } from '../../messages/phrase'

/** Whole or not, what was found, and what it is about. */
export function Findings({ findings, about }: { findings: Phrase[]; about: Phrase[] }): ReactNode {
  const whole = findings.length === 0
  return (
    <div className="stack file-name" role="status">
      <p className={whole ? 'verdict small free' : 'verdict small held'}>
        {t(whole ? 'backup.whole' : 'backup.notWhole')}
      </p>
      {findings.map((finding, index) => (
        <p key={index} className="because">
          {say(finding)}
        </p>
      ))}
      <p>{about.map((line) => say(line)).join(' ')}</p>
    </div>
  )
}

export function FileFindings({ of: verdict }: { of: Verdict }): ReactNode {
  return <Findings findings={verdict.findings} about={[...particularsOf(verdict), ...verdict.notes]} />
}
