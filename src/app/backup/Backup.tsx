import { useState, type ReactNode } from 'react'
import { Link } from 'wouter'
import { fullToFollow, type Ready } from '../../desk/back-up'
import { FULL_EVERY_DAYS, onlyInDownloads, type Log } from '../../journal/dexie/backup/log'
import { keepFolder, noteCopiedOff } from '../../journal/dexie/backup/note'
import { causeOf, whyStopped } from '../../journal/format/refused'
import { damageText } from '../../kernel/books/words'
import { phrase, sentences, type Phrase } from '../../messages/phrase'
import { hasShareSheet } from '../../ui/hand-over'
import { Problem } from '../../ui/Problem'
import { useNow } from '../../ui/use-now'
import { say, t } from '../../ui/words'
import { Progress, useJob } from '../shared/job'
import { useStation } from '../shared/station'
import { Writable } from '../shared/Writable'
import { useBackups, type Backups } from './Backups'
import { FolderFault, LastBackup } from './BackupStatus'
import { backUpByHand, type Wanted } from './by-hand'
import { SendBackup } from './SendBackup'
import { FOLDER_EVERY_MINUTES } from './use-folder-watch'

function Done({ name, of, where, header: { follows }, faults }: Ready): ReactNode {
  return (
    <p className="because file-name" role="status">
      {say(
        sentences(
          of > 1 ? phrase(`went.${where}.parts`, { of }) : phrase(`went.${where}`, { name }),
          follows === null ? phrase('backup.done.full') : phrase('backup.done.part', { full: follows }),
          faults.length > 0 && phrase('did.damageFound'),
          ...faults.map(damageText),
        ),
      )}
    </p>
  )
}

/** The tablet cannot see a file leave Downloads, so it takes the word of whoever moved it. */
function InDownloads({ log }: { log: Log }): ReactNode {
  const { database } = useStation().desk
  const work = useJob()
  const names = new Set(
    [log.full, log.latest].filter(({ where }) => where === 'downloads').map(({ name }) => name),
  )
  return (
    <div className="notice-box stack file-name">
      <p>{t('backup.stayed')}</p>
      <ul>
        {[...names].map((name) => (
          <li key={name}>{name}</li>
        ))}
      </ul>
      <p>
        <button type="button" className="button" onClick={() => work.run(() => noteCopiedOff(database, log))}>
          {t('backup.copiedOff')}
        </button>
      </p>
      <Problem of={work.problem} />
    </div>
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
  const work = useJob<Ready>()
  if (!backups) return null
  const { logs, persistent } = backups
  const { unfinished } = logs
  const stayed = onlyInDownloads(logs)
  const onlyFull = station.readOnly !== null || !fullToFollow(logs, hasShareSheet(), now)
  // A move needs the entry that retired the tablet.
  const canGoOn =
    unfinished && (station.readOnly === null || unfinished.header.last === station.position.entries)
  const offered: Wanted[] = [
    ...(canGoOn ? ['rest' as const] : []),
    ...(onlyFull ? [] : ['as-due' as const]),
    'full',
  ]
  return (
    <div className="stack narrow">
      <section className="card stack">
        <h1>{t('backup.title')}</h1>
        <p className="lead">
          <LastBackup backups={backups} />
        </p>
        <p>
          {station.readOnly === 'retired' ? t('retire.next') : t('backup.about', { days: FULL_EVERY_DAYS })}
        </p>
        {canGoOn && (
          <p className="notice-box">{t('outlet.parts', { sent: unfinished.sent, of: unfinished.of })}</p>
        )}
        <div className="row">
          {offered.map((wanted, index) => (
            <button
              key={wanted}
              type="button"
              className={index === 0 ? 'button main' : 'button'}
              onClick={() => work.run((job) => backUpByHand(station, wanted, job))}
            >
              {t(`backup.make.${wanted}`)}
            </button>
          ))}
        </div>
        <Progress of={work} label={t('backup.working')} />
        {work.result && (
          <SendBackup made={work.result} onClose={work.cancel} done={(ready) => <Done {...ready} />} />
        )}
        {stayed && <InDownloads log={stayed} />}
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
