import type { ReactNode } from 'react'
import type { Gone } from './hand-over'
import { t } from './words'

export function WhereItWent({ of: gone }: { of: Gone | null | undefined }): ReactNode {
  if (!gone) return null
  const { where, name, cause } = gone
  return (
    <p className="because file-name where-it-went screen-only" role="status">
      {cause && `${t('share.failed', { cause })} `}
      {t(`went.${where}`, { name })}
    </p>
  )
}
