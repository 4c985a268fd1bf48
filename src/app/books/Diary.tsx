import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { readDiary } from '../../journal/dexie/pages'
import type { DiaryLine } from '../../kernel/books/diary-line'
import { t } from '../../messages/phrase'
import { DiaryTable } from '../../print/DiaryTable'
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
  const tools = (
    <>
      <Writable>
        <Link href="/diary/note" className="button main">
          {t('note.title')}
        </Link>
      </Writable>
      {page && page.lines.length > LINES_IN_VIEW && (
        <button type="button" className="button" onClick={() => scrollTo(0, document.body.scrollHeight)}>
          {t('diary.latest')}
        </button>
      )}
    </>
  )
  return (
    <Book title={t('diary.title')} day={day} pathTo={(other) => `/diary/on/${other}`} tools={tools}>
      {page && <DiaryTable {...page} actionsFor={actionsFor} />}
    </Book>
  )
}
