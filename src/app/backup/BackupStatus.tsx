import { HardDriveDownload } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import type { Ready } from '../../desk/back-up'
import { latestOf, onlyInDownloads, type Logs } from '../../journal/dexie/backup/log'
import { phrase, sentences } from '../../messages/phrase'
import { MINUTE_MS, minutesBetween } from '../../station/time'
import { classes } from '../../ui/classes'
import { Icon } from '../../ui/Icon'
import { later } from '../../ui/later'
import { useNow } from '../../ui/use-now'
import { say, t } from '../../ui/words'
import { Progress, useJob } from '../shared/job'
import { useStation } from '../shared/station'
import { useBackups, type Backups } from './Backups'

const OFFER_FOR_MS = 30 * MINUTE_MS

function ageOf(minutes: number): string {
  if (minutes < 1) return t('age.now')
  if (minutes < 120) return t('age.minutes', { count: minutes })
  const hours = Math.floor(minutes / 60)
  return hours < 48 ? t('age.hours', { count: hours }) : t('age.days', { count: Math.floor(hours / 24) })
}

const SendBackup = later(async () => (await import('./SendBackup')).SendBackup)

/** Only what has left the tablet is called a backup here. */
export function LastBackup({ backups: { logs, folder } }: { backups: Backups }): ReactNode {
  const { entries } = useStation().position
  const now = useNow()
  const latest = latestOf(logs)
  if (!latest) return t((logs.downloads ?? logs.unfinished) ? 'backup.noneLeft' : 'backup.never')
  const age = ageOf(minutesBetween(latest.at, now))
  const count = entries - latest.last
  const way = latest.where === 'folder' || latest.where === 'copied' ? latest.where : 'shared'
  return say(
    sentences(
      phrase(`backup.last.${way}`, { age, name: folder?.name ?? '' }),
      count > 0 && phrase('backup.since', { count }),
    ),
  )
}

/** What was made, and has not left. */
function notGoneIn(logs: Logs): string | null {
  if (logs.unfinished) return t('backup.partSent', { sent: logs.unfinished.sent, of: logs.unfinished.of })
  return onlyInDownloads(logs) && t('backup.inDownloads')
}

export function FolderFault({ backups }: { backups: Backups }): ReactNode {
  const { fault, retry, folder } = backups
  if (fault === null) return null
  const refused = fault === 'NotAllowedError'
  const name = folder?.name ?? ''
  return (
    <div className="notice-box stack" role="status">
      {refused ? t('folder.needsLeave', { name }) : t('folder.failed', { name, cause: fault })}
      <button type="button" className="button" onClick={retry}>
        {t(refused ? 'folder.allow' : 'app.tryAgain')}
      </button>
    </div>
  )
}

/** It goes on with a backup that was part sent, if there is one. The file holds the PNs, so a locked tablet asks for a PIN first. */
function BackUpButton({ look, children }: { look: string; children: ReactNode }): ReactNode {
  const station = useStation()
  const work = useJob<Ready>()
  const button = classes('button', look === 'notice-box' ? 'main' : 'plain')
  return (
    <section className={classes(look, 'backup-status')} aria-label={t('backup.title')}>
      {children}
      {station.signedIn ? (
        <button
          type="button"
          className={button}
          onClick={() =>
            work.run((job) =>
              import('./by-hand').then(({ backUpByHand }) => backUpByHand(station, 'rest', job)),
            )
          }
        >
          <Icon of={HardDriveDownload} />
          {t('backup.now')}
        </button>
      ) : (
        <Link href="/backup" className={button}>
          <Icon of={HardDriveDownload} />
          {t('backup.now')}
        </Link>
      )}
      <Progress of={work} label={t('backup.working')} />
      {work.result && station.signedIn && <SendBackup made={work.result} onClose={work.cancel} />}
    </section>
  )
}

export type Place = 'top' | 'corner'

/** At the top of the board after a handover, until a backup holds the handover. In the corner the rest of the time. */
export function BackupStatus({ place, lead }: { place: Place; lead?: ReactNode }): ReactNode {
  const { duty } = useStation().position
  const backups = useBackups()
  const now = useNow()
  if (!backups) return null
  const { logs, persistent } = backups
  const offered =
    duty.firstEntry > 1 &&
    Math.abs(now - duty.since) < OFFER_FOR_MS &&
    (latestOf(logs)?.last ?? 0) < duty.firstEntry
  if (offered !== (place === 'top')) return null
  const storage =
    persistent !== null &&
    !(offered && lead) &&
    t(persistent ? 'storage.persistent' : 'storage.notPersistent')
  const more = notGoneIn(logs) ?? storage
  return (
    <>
      <BackUpButton look={offered ? 'notice-box' : 'card'}>
        <p>
          {offered && <strong>{t('backup.offer')} </strong>}
          {lead} <LastBackup backups={backups} />{' '}
          {more && (
            <Link href="/backup" className="link">
              {more}
            </Link>
          )}
        </p>
      </BackUpButton>
      <FolderFault backups={backups} />
    </>
  )
}
