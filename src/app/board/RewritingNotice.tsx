import type { ReactNode } from 'react'
import { t } from '../../ui/words'
import { RewritingProgress, useRewriting } from '../shared/rewriting'
import './rewriting-notice.css'

export function RewritingNotice(): ReactNode {
  const rewriting = useRewriting()
  return (
    rewriting && (
      <div className="card stack rewriting-notice">
        <p className="quiet" role="status">
          {t('rewriting.notice')}
        </p>
        <RewritingProgress of={rewriting} />
      </div>
    )
  )
}
