import type { ReactNode } from 'react'
import type { DiaryLine } from '../kernel/books/diary-line'
import { dateAndTimeOf } from '../station/time'
import { classes } from '../ui/classes'
import { t } from '../ui/words'
import { AmendedTime } from './Amended'
import { DeclarationText } from './DeclarationText'
import { DiaryText, PutRightNotes } from './DiaryText'
import { Margin } from './Margin'
import { RunningHead } from './RunningHead'

const HEADS = ['field.time', 'diary.head.entry', 'diary.head.by'] as const

interface Props {
  lines: DiaryLine[]
  later: DiaryLine[]
  /** Each line gives its date and number. */
  dated?: boolean
  runningHead?: string
  actionsFor?: (line: DiaryLine) => ReactNode
}

export function DiaryTable({ lines, later, dated, runningHead, actionsFor }: Props): ReactNode {
  return (
    <table className={classes('book diary', dated && 'dated')}>
      <thead>
        <RunningHead text={runningHead} columns={HEADS.length} />
        <tr>
          {HEADS.map((head) => (
            <th key={head} scope="col">
              {t(head)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {lines.map((line) => (
          <tr key={line.entry} className={classes(line.red && 'red-ink')}>
            <td>
              {dated ? dateAndTimeOf(line.at) : <AmendedTime line={line} />}
              {dated && <div className="small">{t('inspect.entry', { entry: line.entry })}</div>}
            </td>
            <td>
              {line.red && <span className="tag">{t('book.redInk')}</span>}{' '}
              <DiaryText line={line} later={later} />
              <PutRightNotes entry={line.entry} later={later} />
              {line.declaration && <DeclarationText declaration={line.declaration} day={line.day} />}
            </td>
            <td>{line.by}</td>
            {actionsFor && <Margin>{actionsFor(line)}</Margin>}
          </tr>
        ))}
        {lines.length === 0 && (
          <tr className="across">
            <td colSpan={HEADS.length}>{t('book.empty')}</td>
          </tr>
        )}
      </tbody>
    </table>
  )
}
