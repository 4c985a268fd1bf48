import { useState, type ReactNode } from 'react'
import { useLocation } from 'wouter'
import type { Refusal } from '../../kernel/refusal'
import type { Command } from '../../kernel/registry'
import { classes } from '../../ui/classes'
import { Because } from '../../ui/Clause'
import { useStation } from './station'
import { useRecord, type Next } from './use-record'

interface Props {
  command: Command
  look?: string
  next?: Next
  /** Its full name, where several buttons have the same words. */
  label?: string
  children: ReactNode
}

/** A command with nothing to fill in: one tap records it. */
export function CommandButton({ command, look, next, label, children }: Props): ReactNode {
  const { position, onDuty } = useStation()
  const [, navigate] = useLocation()
  const record = useRecord()
  const [refusal, setRefusal] = useState<Refusal>()

  async function give(): Promise<void> {
    if (!onDuty) return navigate('/sign-in/on-duty')
    // The same command on the same position is one command, however often it is tapped.
    const id = `${position.entries}:${JSON.stringify(command)}`
    setRefusal((await record({ id, command }, next))[0])
  }

  return (
    <>
      <button
        type="button"
        className={classes('button', look)}
        aria-label={label}
        onClick={() => void give()}
      >
        {children}
      </button>
      {refusal && (
        <div role="alert">
          <Because refusal={refusal} />
        </div>
      )}
    </>
  )
}
