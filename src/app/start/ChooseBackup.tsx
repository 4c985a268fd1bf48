import { useState, type ReactNode } from 'react'
import { Link } from 'wouter'
import { wantsMoreFiles, withAdded, type Sifted } from '../../journal/format/choose'
import type { Job } from '../../journal/format/job'
import type { BackupFile } from '../../journal/format/read'
import { whyStopped } from '../../journal/format/refused'
import type { Phrase } from '../../messages/phrase'
import { FileButton } from '../../ui/FileButton'
import { say, t } from '../../ui/words'
import { Progress, type Work } from '../shared/job'

interface Props<Result> {
  title: string
  lead: string
  work: Work<Result>
  sift: (files: File[], job: Job) => Promise<Sifted>
  take: (files: BackupFile[], job: Job) => Promise<Result>
  children?: ReactNode
}

/** More than these are counted, and not named. */
const MOST_NAMED = 6

export function ChooseBackup<Result>({ title, lead, work, sift, take, children }: Props<Result>): ReactNode {
  const [kept, setKept] = useState<File[]>([])
  const [leftOut, setLeftOut] = useState<Phrase[]>([])

  // Files add up, because a phone's picker often gives one at a time.
  function add(added: File[]): void {
    const all = withAdded(kept, added)
    work.run(async (job) => {
      setLeftOut([])
      const chosen = await sift(all, job).catch((error: unknown) => {
        // A file waits for those that it needs. Files that do not belong together are all let go.
        if (wantsMoreFiles(error)) setKept(all)
        else if (whyStopped(error).key === 'file.otherJournal') setKept([])
        throw error
      })
      setKept(all)
      setLeftOut(chosen.leftOut)
      return take(chosen.files, job)
    })
  }

  function startAgain(): void {
    setKept([])
    setLeftOut([])
    work.cancel()
  }

  return (
    <section className="card stack file-name">
      <h1>{title}</h1>
      <p>{lead}</p>
      {kept.length > 0 && (
        <p className="quiet">
          {kept.length > MOST_NAMED
            ? t('file.chosenMany', { count: kept.length })
            : t('file.chosen', { names: kept.map(({ name }) => name).join(', ') })}{' '}
          <button type="button" className="link" onClick={startAgain}>
            {t('file.startAgain')}
          </button>
        </p>
      )}
      {leftOut.length > 0 && (
        <div className="notice-box stack" role="status">
          {leftOut.map((line, index) => (
            <p key={index}>{say(line)}</p>
          ))}
        </div>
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
