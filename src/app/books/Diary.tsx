import { useLiveQuery } from 'dexie-react-hooks'
import { ArrowUp, NotebookPen } from 'lucide-react'
import { useLayoutEffect, type ReactNode } from 'react'
import { readDiary } from '../../journal/dexie/pages'
import type { DiaryLine } from '../../kernel/books/diary-line'
import { DiaryTable } from '../../print/DiaryTable'
import { LinkButton } from '../../ui/LinkButton'
import { t } from '../../ui/words'
import { Book, useDay } from '../shared/Book'
import { PutRightLink } from '../shared/PutRightLink'
import { RowActions } from '../shared/RowActions'
import { useStation } from '../shared/station'
import { Writable } from '../shared/Writable'

const LINES_IN_VIEW = 8

function actionsFor({ entry, hasPapers, step, struck }: DiaryLine): ReactNode {
  return (
    <RowActions entry={entry} hasPapers={hasPapers}>
      {step && !struck && <PutRightLink entry={entry} />}
    </RowActions>
  )
}

export function Diary({ day: wanted }: { day?: string }): ReactNode {
  const { desk } = useStation()
  const day = useDay(wanted)
  const page = useLiveQuery(() => readDiary(desk.database, day), [desk, day])
  const newest = wanted === undefined && page?.lines.at(-1)?.entry
  useLayoutEffect(() => {
    if (newest) scrollTo(0, document.documentElement.scrollHeight)
  }, [newest])
  return (
    <Book title={t('diary.title')} day={day} pathTo={(other) => `/diary/on/${other}`}>
      {page && <DiaryTable {...page} actionsFor={actionsFor} />}
      <div className="row at-end book-foot screen-only">
        {page && page.lines.length > LINES_IN_VIEW && (
          <button type="button" className="button" onClick={() => scrollTo(0, 0)}>
            <ArrowUp />
            {t('diary.top')}
          </button>
        )}
        <Writable>
          <LinkButton href="/diary/note" Icon={NotebookPen} look="main">
            {t('note.title')}
          </LinkButton>
        </Writable>
      </div>
    </Book>
  )
}
