import { FileText } from 'lucide-react'
import type { ReactNode } from 'react'
import { LinkButton } from '../../ui/LinkButton'
import { t } from '../../ui/words'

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
        <LinkButton href={`/papers/${entry}`} Icon={FileText}>
          {t('book.papers')}
        </LinkButton>
      )}
      {children}
    </span>
  )
}
