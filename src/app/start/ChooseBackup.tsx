import { useState, type ReactNode } from 'react'
import { Link } from 'wouter'
import { BACKUP_LIMITS, isFull } from '../../journal/format/backup'
import { chooseFiles } from '../../journal/format/check'
import type { Job } from '../../journal/format/job'
import { openBackup, type BackupFile } from '../../journal/format/read'
import { t } from '../../messages/phrase'
import { FileButton } from '../../ui/FileButton'
import { Progress, type Work } from '../shared/job'

interface Props<Result> {
  title: string
  lead: string
  work: Work<Result>
  take: (files: BackupFile[], job: Job) => Promise<Result>
  children?: ReactNode
}

/** Files add up, because a phone's picker often gives one at a time. */
export function ChooseBackup<Result>({ title, lead, work, take, children }: Props<Result>): ReactNode {
  const [kept, setKept] = useState<File[]>([])

  function add(added: File[]): void {
    work.run(async (job) => {
      const opened = await Promise.all(
        added.slice(0, BACKUP_LIMITS.files).map((file) => openBackup(file, job)),
      )
      const all = [...kept.filter(({ name }) => !added.some((file) => file.name === name)), ...added]
      // A handover backup waits for its full one. Files that do not belong together are all let go.
      setKept(opened.some(({ header }) => isFull(header)) ? [] : all)
      const files = await chooseFiles(all, job)
      setKept(all)
      return take(files, job)
    })
  }

  function startAgain(): void {
    setKept([])
    work.cancel()
  }

  return (
    <section className="card stack file-name">
      <h1>{title}</h1>
      <p>{lead}</p>
      {kept.length > 0 && (
        <p className="quiet">
          {t('file.chosen', { names: kept.map(({ name }) => name).join(', ') })}{' '}
          <button type="button" className="link" onClick={startAgain}>
            {t('file.startAgain')}
          </button>
        </p>
      )}
      <Progress of={work} label={t('verify.working')} />
      {children}
      <div className="row">
        <Link href="/" className="button" replace>
          {t('back')}
        </Link>
        <FileButton several look={work.result ? undefined : 'main'} onFiles={add}>
          {t(kept.length > 0 ? 'file.add' : 'file.choose')}
        </FileButton>
      </div>
    </section>
  )
}
