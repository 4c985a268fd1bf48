import type { ReactNode } from 'react'
import { Link } from 'wouter'
import type { Page } from '../../journal/dexie/pages'
import type { DiaryLine } from '../../kernel/books/diary-line'
import { DiaryTable } from '../../print/DiaryTable'
import { t } from '../../ui/words'
import { PackLink } from '../shared/PackLink'
import { RowActions } from '../shared/RowActions'

function actionsFor({ entry, day, hasPapers, step, about }: DiaryLine): ReactNode {
  return (
    <RowActions entry={entry} hasPapers={hasPapers}>
      <Link href={`/diary/on/${day}`} className="button">
        {t('inspect.thatDay')}
      </Link>
      {(step ?? about) && <PackLink entry={entry} />}
    </RowActions>
  )
}

/** Diary lines from any dates. */
export function Found(page: Page<DiaryLine>): ReactNode {
  return <DiaryTable {...page} dated actionsFor={actionsFor} />
}
