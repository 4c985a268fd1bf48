import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { t } from '../../messages/phrase'

interface Props {
  entry: number
  hasPapers: boolean | undefined
  children: ReactNode
}

/** The buttons beside a line of a book. */
export function RowActions({ entry, hasPapers, children }: Props): ReactNode {
  return (
    <span className="row-actions screen-only">
      {hasPapers && (
        <Link href={`/papers/${entry}`} className="button">
          {t('book.papers')}
        </Link>
      )}
      {children}
    </span>
  )
}
