import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import type { DiaryLine } from '../../books/diary-line'
import { readDiary } from '../../journal/pages'
import { t } from '../../messages/phrase'
import { DiaryTable } from '../../print/DiaryTable'
import { useStation } from '../app/station'
import { Writable } from '../shared/Writable'
import { Book, useDay } from './Book'

function actionsFor({ entry, hasPapers, note }: DiaryLine): ReactNode {
  return (
    <span className="row-actions screen-only">
      {hasPapers && (
        <Link href={`/papers/${entry}`} className="button">
          {t('book.papers')}
        </Link>
      )}
      {note !== undefined && (
        <Writable>
          <Link href={`/diary/correct/${entry}`} className="button">
            {t('correct.button')}
          </Link>
        </Writable>
      )}
    </span>
  )
}

export function Diary({ day: wanted }: { day?: string }): ReactNode {
  const { desk } = useStation()
  const day = useDay(wanted)
  const page = useLiveQuery(() => readDiary(desk.database, day), [desk, day])
  const tools = (
    <Writable>
      <Link href="/diary/note" className="button main">
        {t('note.title')}
      </Link>
    </Writable>
  )
  return (
    <Book title={t('diary.title')} day={day} pathTo={(other) => `/diary/on/${other}`} tools={tools}>
      {page && <DiaryTable {...page} actionsFor={actionsFor} />}
    </Book>
  )
}
