import type { ReactNode } from 'react'
import { isCurrent } from '../../desk/division/standing'
import { useNow } from '../../ui/use-now'
import { t } from '../../ui/words'
import { useStation } from '../shared/station'
import { CopyNotices } from './CopyNotices'
import { HowFar } from './HowFar'
import { useMembership } from './use-membership'

/** Whether a retired tablet's last entries have gone, so that the new one can restore them. */
export function RetiredCopy(): ReactNode {
  const { entries } = useStation().position
  const [member, now] = [useMembership(), useNow()]
  return (
    member && (
      <section className="card stack narrow" aria-label={t('division.title')}>
        <h2>{t('division.title')}</h2>
        <CopyNotices member={member} />
        <p>
          <HowFar member={member} />
        </p>
        {member.receipt?.last === entries && isCurrent(member, entries, now) && (
          <p>{t('division.retired')}</p>
        )}
      </section>
    )
  )
}
