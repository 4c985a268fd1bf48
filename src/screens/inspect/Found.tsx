import type { ReactNode } from 'react'
import type { DiaryLine } from '../../books/diary-line'
import type { Page } from '../../journal/pages'
import { t } from '../../messages/phrase'
import { DiaryTable } from '../../print/DiaryTable'
import { Link } from 'wouter'

function actionsFor({ entry, day, hasPapers }: DiaryLine): ReactNode {
  return (
    <span className="row-actions screen-only">
      {hasPapers && (
        <Link href={`/papers/${entry}`} className="button">
          {t('book.papers')}
        </Link>
      )}
      <Link href={`/diary/on/${day}`} className="button">
        {t('inspect.thatDay')}
      </Link>
    </span>
  )
}

/** Diary lines from any dates. */
export function Found(page: Page<DiaryLine>): ReactNode {
  return <DiaryTable {...page} dated actionsFor={actionsFor} />
}
