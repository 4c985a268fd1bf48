import type { ReactNode } from 'react'
import { t } from '../../messages/phrase'
import { RewritingProgress, useRewriting } from '../shared/rewriting'

export function RewritingNotice(): ReactNode {
  const rewriting = useRewriting()
  return (
    rewriting && (
      <div className="card stack">
        <p className="quiet" role="status">
          {t('rewriting.notice')}
        </p>
        <RewritingProgress of={rewriting} />
      </div>
    )
  )
}
