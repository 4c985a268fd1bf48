import type { ReactNode } from 'react'
import { versionsOf, type DiaryLine } from '../kernel/books/diary-line'
import type { LedgerLine } from '../kernel/books/ledger'
import { say, t } from '../messages/phrase'
import { pnInWords } from '../station/private-number'
import { timeOf } from '../station/time'
import { classes } from '../ui/classes'
import { RunningHead } from './RunningHead'
import { Versions } from './Versions'

export const LEDGER_HEADS = [
  'field.time',
  'ledger.head.pn',
  'ledger.head.kind',
  'ledger.head.party',
  'field.train',
  'ledger.head.purpose',
  'ledger.head.sm',
] as const

function LedgerRow({ line, later }: { line: LedgerLine; later: readonly DiaryLine[] }): ReactNode {
  const { entry, kind, at, pn, party, pilot, purpose, source, by, red } = line
  const versions = versionsOf(pn, entry, kind === 'received' ? 'pnReceived' : 'pnGiven', later)
  const about = later.filter((one) => one.about === entry && (one.cancels ?? versions.length > 1))
  const cancelled = kind === 'cancelled' || (kind === 'given' && about.some(({ cancels }) => cancels))
  return (
    <tr className={classes(red && 'red-ink')}>
      <td data-name={t('field.time')}>{timeOf(at)}</td>
      <td data-name={t('ledger.head.pn')}>
        <strong className={classes(cancelled && 'struck')}>
          <Versions of={versions} />
        </strong>{' '}
        <span className="small in-words">{pnInWords(versions.at(-1) ?? pn)}</span>
      </td>
      <td data-name={t('ledger.head.kind')}>
        {t(`ledger.${cancelled && kind === 'given' ? 'givenThenCancelled' : kind}`)}{' '}
        <div className="small">{say(source)}</div>
      </td>
      <td data-name={t('ledger.head.party')}>{say(party)}</td>
      <td data-name={t('field.train')}>{pilot}</td>
      <td>
        {say(purpose)} {red && <span className="tag">{t('book.redInk')}</span>}
        {about.map((one) => (
          <div key={one.entry} className="small">
            {say(one.text)} {t('remark.struckBy', { name: one.by, time: timeOf(one.at) })}
          </div>
        ))}
      </td>
      <td data-name={t('diary.head.by')}>{by}</td>
    </tr>
  )
}

interface Props {
  lines: LedgerLine[]
  later: DiaryLine[]
  runningHead?: string
}

export function LedgerTable({ lines, later, runningHead }: Props): ReactNode {
  return (
    <table className="book ledger">
      <thead>
        <RunningHead text={runningHead} columns={LEDGER_HEADS.length} />
        <tr>
          {LEDGER_HEADS.map((head) => (
            <th key={head} scope="col">
              {t(head)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {lines.map((line) => (
          <LedgerRow key={`${line.entry}${line.kind}`} line={line} later={later} />
        ))}
        {lines.length === 0 && (
          <tr className="across">
            <td colSpan={LEDGER_HEADS.length}>{t('book.empty')}</td>
          </tr>
        )}
      </tbody>
    </table>
  )
}
