import type { ReactNode } from 'react'
import { Link } from 'wouter'
import type { DiaryLine } from '../../books/diary-line'
import type { Page } from '../../journal/pages'
import { t } from '../../messages/phrase'
import { DiaryTable } from '../../print/DiaryTable'
import { RowActions } from '../books/RowActions'

function actionsFor({ entry, day, hasPapers }: DiaryLine): ReactNode {
  return (
    <RowActions entry={entry} hasPapers={hasPapers}>
      <Link href={`/diary/on/${day}`} className="button">
        {t('inspect.thatDay')}
      </Link>
    </RowActions>
  )
}

/** Diary lines from any dates. */
export function Found(page: Page<DiaryLine>): ReactNode {
  return <DiaryTable {...page} dated actionsFor={actionsFor} />
}
