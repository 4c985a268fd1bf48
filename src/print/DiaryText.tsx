import type { ReactNode } from 'react'
import { versionsOf, type DiaryLine } from '../kernel/books/diary-line'
import { clockText } from '../kernel/clock'
import { say, t } from '../messages/phrase'
import { dateAndTimeOf } from '../station/time'
import { Signature } from '../ui/Signature'
import { Versions } from './Versions'
import './books.css'

interface Props {
  line: DiaryLine
  later: readonly DiaryLine[]
  /** Hides PNs, and free notes, which may hold them. */
  locked?: boolean
}

export function DiaryText({ line, later, locked = false }: Props): ReactNode {
  const { text, note, entry, irregular, enteredAt, clock, signed } = line
  return (
    <>
      {irregular && <span className="tag">{t('book.irregular')}</span>} {say(text, locked)}{' '}
      {note !== undefined && (
        <span className="note-text">
          {locked ? t('diary.hidden') : <Versions of={versionsOf(note, entry, 'note', later)} />}
        </span>
      )}
      {enteredAt !== null && t('remark.enteredLate', { time: dateAndTimeOf(enteredAt) })}
      {clock && (
        <>
          {' '}
          <span className="tag">{t('book.clock')}</span> {say(clockText(clock))}
        </>
      )}
      {signed && <Signature path={signed.signature} name={signed.name} />}
    </>
  )
}
