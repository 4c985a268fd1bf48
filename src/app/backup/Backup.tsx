import { useState, type ReactNode } from 'react'
import { Link } from 'wouter'
import type { BackedUp } from '../../desk/back-up'
import { FULL_EVERY_DAYS, isFullDue, keepFolder } from '../../journal/dexie/backup/log'
import { causeOf, whyStopped } from '../../journal/format/refused'
import { damageText } from '../../kernel/books/words'
import { phrase, say, sentences, t, type Phrase } from '../../messages/phrase'
import { Problem } from '../../ui/Problem'
import { useNow } from '../../ui/use-now'
import { Progress, useJob } from '../shared/job'
import { useStation } from '../shared/station'
import { Writable } from '../shared/Writable'
import { backUpTo } from './back-up-to'
import { useBackups, type Backups } from './Backups'
import { FolderFault, LastBackup } from './BackupStatus'
import { FOLDER_EVERY_MINUTES } from './use-folder-watch'

function Done({ name, header: { follows }, faults }: BackedUp): ReactNode {
  return (
    <p className="because file-name" role="status">
      {say(
        sentences(
          phrase('backup.done', { name }),
          follows === null ? phrase('backup.done.full') : phrase('backup.done.part', { full: follows }),
          faults.length > 0 && phrase('did.damageFound'),
          ...faults.map(damageText),
        ),
      )}
    </p>
  )
}

function Folder({ backups }: { backups: Backups }): ReactNode {
  const { database } = useStation().desk
  const [problem, setProblem] = useState<Phrase | null>(null)
  const { folder } = backups

  async function keep(chosen: Promise<FileSystemDirectoryHandle> | undefined): Promise<void> {
    try {
      await keepFolder(database, (await chosen) ?? null)
      setProblem(null)
    } catch (error) {
      if (causeOf(error) !== 'AbortError') setProblem(whyStopped(error))
    }
  }

  const minutes = FOLDER_EVERY_MINUTES
  const choose = (): void => void keep(window.showDirectoryPicker?.({ id: 'backups', mode: 'readwrite' }))
  return (
    <section className="card stack">
      <h2>{t('folder.title')}</h2>
      {'showDirectoryPicker' in window ? (
        <>
          <p>
            {folder ? t('folder.chosen', { name: folder.name, minutes }) : t('folder.about', { minutes })}
          </p>
          <FolderFault backups={backups} />
          <Problem of={problem} />
          <div className="row">
            <button type="button" className="button" onClick={choose}>
              {t(folder ? 'folder.another' : 'folder.choose')}
            </button>
            {folder && (
              <button type="button" className="button" onClick={() => void keep(undefined)}>
                {t('folder.stop')}
              </button>
            )}
          </div>
        </>
      ) : (
        <p>{t('folder.unsupported')}</p>
      )}
    </section>
  )
}

export function Backup(): ReactNode {
  const station = useStation()
  const backups = useBackups()
  const now = useNow()
  const work = useJob<BackedUp | null>()
  if (!backups) return null
  const { logs, persistent } = backups
  const onlyFull = station.readOnly !== null || isFullDue(logs.sent, now)
  const button = (wanted: 'full' | 'as-due', look: string): ReactNode => (
    <button
      type="button"
      className={look}
      onClick={() => work.run((job) => backUpTo(station, null, wanted, job))}
    >
      {t(`backup.make.${wanted}`)}
    </button>
  )
  return (
    <div className="stack narrow">
      <section className="card stack">
        <h1>{t('backup.title')}</h1>
        <p className="lead">
          <LastBackup logs={logs} />
        </p>
        <p>
          {station.readOnly === 'retired' ? t('retire.next') : t('backup.about', { days: FULL_EVERY_DAYS })}
        </p>
        <div className="row">
          {!onlyFull && button('as-due', 'button main')}
          {button('full', onlyFull ? 'button main' : 'button')}
        </div>
        <Progress of={work} label={t('backup.working')} />
        {work.result && <Done {...work.result} />}
        <p className="quiet">{t('backup.private')}</p>
      </section>
      <Writable>
        <section className="card stack">
          <h2>{t(persistent ? 'storage.persistent' : 'storage.notPersistent')}</h2>
          <p>{t(persistent ? 'more.storage.kept' : 'more.storage.notKept')}</p>
        </section>
        {!station.position.device && (
          <>
            <Folder backups={backups} />
            <Link href="/backup/retire" className="button listed">
              {t('retire.title')}
            </Link>
          </>
        )}
      </Writable>
    </div>
  )
}
