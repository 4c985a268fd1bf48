/** Long work reports how far it has got, from 0 to 1, and stops by throwing once the signal is aborted. */
export interface Job {
  signal?: AbortSignal
  progress?: (share: number) => void
}

export function advance({ signal, progress }: Job, share: number): void {
  progress?.(Math.min(share, 1))
  signal?.throwIfAborted()
}

/** One stage of a job, which fills its progress from `from` to `to`. */
export const stageOf = (job: Job, from: number, to: number): Job => ({
  signal: job.signal,
  progress: (share) => job.progress?.(from + share * (to - from)),
})
