import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark, readWho } from '../../../app/shared/fields'
import { NotOpen } from '../../../app/shared/procedure'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { Tick } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { say, t } from '../../../ui/words'
import { findSignal, trainOf } from '../signal'

/** The two steps that need more than a tap. */
export function SignalStep({ id: signalId, step }: { id: number; step: string }): ReactNode {
  const signal = findSignal(useStation().position, signalId)
  const form = useForm({ train: signal?.train })
  if (!signal) return <NotOpen id={signalId} />
  const title = (what: string): string => t('did.pilot', { pilot: trainOf(signal, say), what })
  return step === 'explain' ? (
    <CommandForm
      form={form}
      title={title(t('signal.explain.title'))}
      command={{
        type: 'explainAverting',
        signalId,
        train: readWho(form, 'train'),
        holdsAuthority: form.ticked('holdsAuthority'),
        reason: readRemark(form, 'reason'),
      }}
    >
      <TextField name="reason" wide />
      {signal.train === '' && (
        <>
          <TextField name="train" wide />
          <Tick name="holdsAuthority" />
        </>
      )}
    </CommandForm>
  ) : (
    <CommandForm
      form={form}
      title={title(t('signal.offAgain'))}
      command={{ type: 'takeSignalOffAgain', signalId, routeUnchanged: form.ticked('routeUnchanged') }}
    >
      <Tick name="routeUnchanged" />
    </CommandForm>
  )
}
