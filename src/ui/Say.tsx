import type { ReactNode } from 'react'
import { t } from './words'

/** Words for the telephone. They are ours: no rule prescribes them. */
export function Say({ to, children }: { to: string; children: string }): ReactNode {
  return (
    <blockquote className="say">
      <span className="quiet">{t('say.to', { whom: to })}</span>
      <p>{t('quoted', { text: children })}</p>
    </blockquote>
  )
}
