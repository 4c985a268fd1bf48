import { Fragment, type ReactNode } from 'react'
import { versionsOfNote, type DiaryLine } from '../kernel/books/diary-line'
import { clockText } from '../kernel/clock'
import type { Phrase } from '../messages/phrase'
import { dateAndTimeOf } from '../station/time'
import { Signature } from '../ui/Signature'
import { say, t } from '../ui/words'
import { Amended } from './Amended'
import { Versions } from './Versions'
import './books.css'

interface Props {
  line: DiaryLine
  later: readonly DiaryLine[]
  /** Hides PNs, and free notes, which may hold them. */
  locked?: boolean
  /** Under a heading that already says which pilot or matter it is. */
  brief?: boolean
}

/** Most lines begin by naming their pilot or matter, up to a colon. */
export function splitSubject(words: string): { subject: string; rest: string } {
  const [, subject = '', rest = words] = /^(.+?): (.+)$/s.exec(words) ?? []
  return { subject, rest }
}

export function DiaryText({ line, later, locked = false, brief = false }: Props): ReactNode {
  const { text, note, irregular, enteredAt, clock, signed, struck, was } = line
  const Ink = struck ? 'del' : Fragment
  const wordsOf = (one: Phrase): string => (brief ? splitSubject(say(one, locked)).rest : say(one, locked))
  return (
    <>
      {struck && (
        <>
          <span className="tag">{t(`book.${struck}`)}</span>{' '}
        </>
      )}
      {irregular && !struck && <span className="tag">{t('book.irregular')}</span>}{' '}
      <Ink>
        <Amended was={was && wordsOf(was.text)} now={wordsOf(text)} />{' '}
        {note !== undefined && (
          <span className="note-text">
            {locked ? t('diary.hidden') : <Versions of={versionsOfNote(line, later)} />}
          </span>
        )}
      </Ink>
      {enteredAt !== null && t('remark.enteredLate', { time: dateAndTimeOf(enteredAt) })}
      {clock && (
        <>
          {' '}
          <span className="tag">{t('book.clock')}</span> {say(clockText(clock))}
        </>
      )}
      {signed && <Signature path={signed.signature} label={t('signature.of', { name: signed.name })} />}
    </>
  )
}

/** Who struck or corrected an entry, when and why. */
export function PutRightNotes({ entry, later }: { entry: number; later: readonly DiaryLine[] }): ReactNode {
  return later.map(
    ({ entry: key, about, putsRight, by, at }) =>
      about === entry &&
      putsRight && (
        <div key={key} className="small">
          {say(putsRight.summary)} {t('remark.struckBy', { name: by, time: dateAndTimeOf(at) })}
        </div>
      ),
  )
}
