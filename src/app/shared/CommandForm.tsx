import { use, useRef, type ReactNode } from 'react'
import { useLocation } from 'wouter'
import type { Submission } from '../../desk/submission'
import type { HelpTopic } from '../../kernel/help'
import type { Recalled } from '../../kernel/put-right/recall'
import type { Refusal } from '../../kernel/refusal'
import { previewMoment } from '../../kernel/rule'
import { decide } from '../../procedures'
import { FormPanel, type PanelProps } from '../../ui/form/FormPanel'
import { InPlaceContext } from '../../ui/form/in-place'
import { useNow } from '../../ui/use-now'
import { Help } from './Help'
import { useStation } from './station'
import { useRecord, type Next } from './use-record'

interface Props extends PanelProps, Omit<Submission, 'id'> {
  /** Where that is not its command's. */
  help?: HelpTopic
  /** Where Back leads. */
  back?: string
  /** Takes the place of Back, and keeps the draft. */
  onBack?: () => void
  next?: Next
  onRecorded?: () => void
  /** For a command that puts an entry right. */
  recalled?: Recalled
}

/** A form that gives one command. It asks the protocols, at every keystroke, what they would say. */
export function CommandForm({
  command,
  help = command.type,
  proof,
  newPin,
  back = '/',
  next,
  onBack,
  onRecorded,
  recalled,
  ...panel
}: Props): ReactNode {
  const { position, signedIn } = useStation()
  const record = useRecord()
  const [, navigate] = useLocation()
  const now = useNow()
  const close = use(InPlaceContext)?.close
  const commandId = useRef<string>(null)
  const witness = proof?.pin ? proof.staffId : null
  const { facts, refusals } = decide(
    position,
    command,
    previewMoment(position, now, { signedIn: signedIn?.id ?? null, witness, recalled }),
  )

  async function submit(): Promise<Refusal[]> {
    commandId.current ??= crypto.randomUUID()
    return record(
      { id: commandId.current, command, proof, newPin },
      next ?? (close ? undefined : back),
      () => {
        commandId.current = null
        panel.form.draft.discard()
        close?.()
        onRecorded?.()
      },
    )
  }

  function leave(): void {
    panel.form.draft.discard()
    if (close) close()
    else navigate(back, { replace: true })
  }

  return (
    <FormPanel
      {...panel}
      help={<Help on={help} />}
      refusals={refusals}
      submittable={facts.length > 0}
      onSubmit={submit}
      onBack={onBack ?? leave}
    />
  )
}
