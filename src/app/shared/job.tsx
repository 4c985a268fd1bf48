import { useEffect, useRef, useState, type ReactNode } from 'react'
import type { Job } from '../../journal/format/job'
import { whyStopped } from '../../journal/format/refused'
import type { Phrase } from '../../messages/phrase'
import { Problem } from '../../ui/Problem'
import { t } from '../../ui/words'

interface Outcome<Result> {
  /** How far it has got, while it runs. */
  share?: number
  result?: Result
  problem?: Phrase
}

export interface Work<Result> extends Outcome<Result> {
  busy: boolean
  run: (work: (job: Job) => Promise<Result>) => void
  /** Stops it, or forgets how it ended. */
  cancel: () => void
}

const LEAST_STEP = 0.01

/** Long work, one piece at a time. Leaving the screen cancels it. */
export function useJob<Result>(): Work<Result> {
  const [outcome, setOutcome] = useState<Outcome<Result>>({})
  const running = useRef<AbortController>(null)
  useEffect(() => () => running.current?.abort(), [])

  function run(work: (job: Job) => Promise<Result>): void {
    if (running.current) return
    const { signal } = (running.current = new AbortController())
    setOutcome({ share: 0 })
    let drawn = 0
    // A long file reports hundreds of times, and each drawing holds up the work.
    function progress(share: number): void {
      if (Math.abs(share - drawn) >= LEAST_STEP) setOutcome({ share: (drawn = share) })
    }
    void work({ signal, progress })
      .then(
        (result) => setOutcome({ result }),
        (error: unknown) => setOutcome(signal.aborted ? {} : { problem: whyStopped(error) }),
      )
      .finally(() => (running.current = null))
  }

  const cancel = (): void => (running.current ? running.current.abort() : setOutcome({}))
  return { ...outcome, busy: outcome.share !== undefined, run, cancel }
}

/** The bar while work runs, and why it stopped if it failed. */
export function Progress({ of: work, label }: { of: Omit<Work<unknown>, 'run'>; label: string }): ReactNode {
  if (!work.busy) return <Problem of={work.problem} />
  return (
    <div className="row screen-only">
      {label}
      <progress value={work.share} aria-label={label} />
      <button type="button" className="button" onClick={work.cancel}>
        {t('cancel')}
      </button>
    </div>
  )
}
