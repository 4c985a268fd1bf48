import { useLiveQuery } from 'dexie-react-hooks'
import { useEffect, type ReactNode } from 'react'
import type { Rewriting } from '../../journal/dexie/head'
import { NotReady, readRewriting } from '../../journal/dexie/ready'
import { shareDone } from '../../journal/dexie/rewrite/progress'
import type { Phrase } from '../../messages/phrase'
import { afterTheBoard } from '../../ui/later'
import { useWatched, Watched } from '../../ui/watched'
import { say, t } from '../../ui/words'
import { useStation } from './station'

/** Why the work is waiting, if it is. */
const stalled = new Watched<Phrase | null>(null)

/** Null when the books are whole, and undefined until that is known. */
export function useRewriting(): Rewriting | null | undefined {
  const { database } = useStation().desk
  return useLiveQuery(async () => (await readRewriting(database)) ?? null, [database])
}

/** Draws nothing. It writes stale books again for as long as the station is open, on whatever screen. */
export function Rewriter(): ReactNode {
  const { database } = useStation().desk
  const needed = Boolean(useRewriting())
  useEffect(() => {
    if (!needed) return
    const running = new AbortController()
    afterTheBoard(async () => {
      const { rewriteBooks } = await import('../../journal/dexie/rewrite/rewrite')
      await rewriteBooks(database, { signal: running.signal, onStall: (why) => stalled.set(why) })
    })
    return () => {
      running.abort()
      stalled.set(null)
    }
  }, [database, needed])
  return null
}

export function RewritingProgress({ of: rewriting }: { of: Rewriting }): ReactNode {
  const { entries } = useStation().position
  const why = useWatched(stalled)
  return (
    <>
      <div className="row">
        <progress value={shareDone(rewriting, entries)} aria-label={t('app.rebuilding')} />
      </div>
      {why && <p className="because">{say(why)}</p>}
    </>
  )
}

/** Stands in for whatever a reader has refused, until that can be read whole. */
export function BookNotReady({ error, onReady }: { error: unknown; onReady: () => void }): ReactNode {
  const rewriting = useRewriting()
  const over = rewriting === null || (rewriting && error instanceof NotReady && error.isOver(rewriting))
  useEffect(() => {
    if (over) onReady()
  }, [over, onReady])
  return (
    rewriting &&
    !over && (
      <div className="card stack narrow not-ready">
        <p role="status">{t('rewriting.notReady')}</p>
        <RewritingProgress of={rewriting} />
      </div>
    )
  )
}
