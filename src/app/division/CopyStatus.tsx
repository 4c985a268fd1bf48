import { CloudCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { isCurrent } from '../../desk/division/standing'
import { Icon } from '../../ui/Icon'
import { useNow } from '../../ui/use-now'
import { t } from '../../ui/words'
import { useBackups } from '../backup/Backups'
import { BackupStatus, FolderFault, type Place } from '../backup/BackupStatus'
import { useStation } from '../shared/station'
import { CopyNotices } from './CopyNotices'
import { HowFar } from './HowFar'
import { useMembership } from './use-membership'
import './division.css'

/** In the place of the backup's status, which comes back beside it whenever the copy is not current. */
export function CopyStatus({ place }: { place: Place }): ReactNode {
  const { entries } = useStation().position
  const [member, backups, now] = [useMembership(), useBackups(), useNow()]
  if (!member || !backups) return <BackupStatus place={place} />
  const howFar = <HowFar member={member} />
  const byHand = !isCurrent(member, entries, now) && <BackupStatus place={place} lead={howFar} />
  if (place === 'top')
    return (
      <>
        <CopyNotices member={member} />
        {byHand}
      </>
    )
  return (
    byHand || (
      <>
        <section className="card backup-status" aria-label={t('division.title')}>
          <p>{howFar}</p>
          <Link href="/more/division" className="button plain">
            <Icon of={CloudCheck} />
            {t('division.details')}
          </Link>
        </section>
        <FolderFault backups={backups} />
      </>
    )
  )
}
