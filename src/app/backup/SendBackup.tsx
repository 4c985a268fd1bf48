import { useState, type ReactNode } from 'react'
import { afterNext, type Ready } from '../../desk/back-up'
import { noteSending } from '../../journal/dexie/backup/note'
import { phrase } from '../../messages/phrase'
import { Dialog } from '../../ui/Dialog'
import { download, hasShareSheet, share, type Gone, type NotGone } from '../../ui/hand-over'
import { Problem } from '../../ui/Problem'
import { t } from '../../ui/words'
import { useStation } from '../shared/station'

const megabytesOf = ({ size }: File): string => Math.max(size / 1e6, 0.1).toFixed(1)

interface Props {
  made: Ready
  /** Told each time that a file has gone. */
  onGone: (ready: Ready) => unknown
  onClose: () => void
  /** What to show once all have gone. */
  done?: (ready: Ready) => ReactNode
}

/** Each file is made already, and has a tap of its own, because Chrome shares only just after one. */
export function SendFiles({ made, onGone, onClose, done }: Props): ReactNode {
  const [ready, setReady] = useState(made)
  const [attempt, setAttempt] = useState<NotGone | 'sharing'>()
  const { of, sent } = ready
  const [file] = ready.files
  if (!file) return done?.(ready)

  async function settle(outcome: Gone | NotGone): Promise<void> {
    if (outcome.where === 'nowhere') return setAttempt(outcome)
    const next = afterNext(ready, outcome)
    setAttempt(undefined)
    setReady(next)
    await onGone(next)
  }

  function send(next: File): void {
    setAttempt('sharing')
    void share(next).then(settle)
  }

  const stopped = attempt !== 'sharing' && attempt
  const part = { number: sent + 1, of }
  return (
    <Dialog title={t('outlet.title')} onClose={onClose}>
      <p>{t('outlet.lead')}</p>
      {of > 1 && (
        <p className="notice-box" role="status">
          {t('outlet.parts', { sent, of })}
        </p>
      )}
      <p className="quiet file-name">{t('outlet.file', { name: file.name, megabytes: megabytesOf(file) })}</p>
      {stopped && (
        <Problem
          of={
            stopped.cancelled
              ? phrase('outlet.cancelled')
              : phrase('outlet.failed', { why: phrase('share.failed', { cause: stopped.cause }) })
          }
        />
      )}
      <div className="row">
        {hasShareSheet() && (
          <button
            type="button"
            className="button main"
            disabled={attempt === 'sharing'}
            onClick={() => send(file)}
          >
            {of > 1 ? t('outlet.part', part) : t('outlet.one')}
          </button>
        )}
        <button type="button" className="button" onClick={() => void settle(download(file))}>
          {t('outlet.download')}
        </button>
      </div>
    </Dialog>
  )
}

/** For the books that are open, whose board then says where the backup went. */
export function SendBackup(props: Omit<Props, 'onGone'>): ReactNode {
  const { database } = useStation().desk
  return <SendFiles {...props} onGone={(ready) => noteSending(database, ready).catch(() => undefined)} />
}
