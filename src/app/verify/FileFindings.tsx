import type { ReactNode } from 'react'
import { particularsOf } from '../../journal/format/check'
import { judgementOf } from '../../journal/format/signer'
import type { Verdict } from '../../journal/format/verdict'
import { LiveFields } from '../../ui/form/LiveFields'
import { TextField } from '../../ui/form/TextField'
import { t } from '../../ui/words'
import { Findings } from './Findings'
import type { Comparison } from './use-comparison'

/** The verdict on a backup, which changes as the reader gives a key or a seal to compare. */
export function FileFindings({ of: verdict, beside }: { of: Verdict; beside: Comparison }): ReactNode {
  return (
    <div className="stack">
      <Findings {...judgementOf(verdict, beside)} about={[...particularsOf(verdict), ...verdict.notes]} />
      <LiveFields form={beside.form}>
        <TextField name="key" optional hint={t('signer.key.hint')} />
        <TextField
          name="seal"
          label={t('signer.seal')}
          optional
          hint={t(beside.busy ? 'verify.working' : 'verify.seal.hint')}
        />
      </LiveFields>
    </div>
  )
}
