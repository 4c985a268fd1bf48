import type { ReactNode } from 'react'
import type { DiaryLine } from '../kernel/books/diary-line'
import { versionsOfPn, type LedgerLine } from '../kernel/books/ledger'
import { pnInWords } from '../station/private-number'
import { dateOf, timeOf } from '../station/time'
import { classes } from '../ui/classes'
import { say, t } from '../ui/words'
import { Amended, AmendedTime } from './Amended'
import { PutRightNotes } from './DiaryText'
import { LEDGER_HEADS } from './ledger-heads'
import { Margin } from './Margin'
import { RunningHead } from './RunningHead'
import { Versions } from './Versions'

function LedgerRow({
  line,
  later,
  actions,
  dated,
  place,
}: {
  line: LedgerLine
  later: readonly DiaryLine[]
  actions: ReactNode
  dated: boolean
  place: number | null
}): ReactNode {
  const { entry, kind, pn, party, pilot, purpose, source, by, red, was, struck } = line
  const versions = versionsOfPn(line, later)
  const about = later.filter(
    (one) => one.about === entry && (one.cancels ?? (one.correction && versions.length > 1)),
  )
  const cancelled = kind === 'cancelled' || (kind === 'given' && about.some(({ cancels }) => cancels))
  const what = kind === 'given' && cancelled ? 'givenThenCancelled' : kind
  return (
    <tr className={classes(red && 'red-ink')}>
      {place !== null && <td data-name={t('sheetUse.place')}>{place}</td>}
      <td data-name={t('field.time')}>
        {dated && <div>{dateOf(line.at)}</div>}
        <AmendedTime line={line} />
      </td>
      <td data-name={t('ledger.head.pn')}>
        <strong className={classes((cancelled || struck !== undefined) && 'struck')}>
          <Versions of={versions} />
        </strong>{' '}
        <span className={classes('small in-words', struck !== undefined && 'struck')}>
          {pnInWords(versions.at(-1) ?? pn)}
        </span>
      </td>
      <td data-name={t('ledger.head.kind')}>
        {t(struck ? `ledger.struck.${kind}` : `ledger.${what}`)} <div className="small">{say(source)}</div>
      </td>
      <td data-name={t('ledger.head.party')}>
        <Amended was={was && say(was.party)} now={say(party)} />
      </td>
      <td data-name={t('field.train')}>
        <Amended was={was?.pilot} now={pilot} />
      </td>
      <td>
        {struck ? <del>{say(purpose)}</del> : say(purpose)}{' '}
        {red && <span className="tag">{t('book.redInk')}</span>}
        {about.map((one) => (
          <div key={one.entry} className="small">
            {say(one.text)} {t('remark.struckBy', { name: one.by, time: timeOf(one.at) })}
          </div>
        ))}
        {(struck ?? was) && <PutRightNotes entry={entry} later={later} />}
      </td>
      <td data-name={t('diary.head.by')}>{by}</td>
      {actions && <Margin>{actions}</Margin>}
    </tr>
  )
}

interface Props {
  lines: LedgerLine[]
  later: DiaryLine[]
  runningHead?: string
  /** Each line gives its date. */
  dated?: boolean
  /** Each line gives its place in the order. */
  counted?: boolean
  /** It is kept by an in-charge, and not by an SM. */
  atSiding?: boolean
  actionsFor?: (line: LedgerLine) => ReactNode
}

export function LedgerTable({
  lines,
  later,
  runningHead,
  dated = false,
  counted,
  atSiding,
  actionsFor,
}: Props): ReactNode {
  const heads = counted ? (['sheetUse.place', ...LEDGER_HEADS] as const) : LEDGER_HEADS
  return (
    <table className="book ledger">
      <thead>
        <RunningHead text={runningHead} columns={heads.length} />
        <tr>
          {heads.map((head) => (
            <th key={head} scope="col">
              {t(atSiding && head === 'ledger.head.sm' ? 'diary.head.by' : head)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {lines.map((line, index) => (
          <LedgerRow
            key={`${line.entry}${line.kind}`}
            line={line}
            later={later}
            actions={actionsFor?.(line)}
            dated={dated}
            place={counted ? index + 1 : null}
          />
        ))}
        {lines.length === 0 && (
          <tr className="across">
            <td colSpan={heads.length}>{t('book.empty')}</td>
          </tr>
        )}
      </tbody>
    </table>
  )
}
