import { phrase, sentences } from '../../messages/phrase'
import { isPostFact } from '../../procedures/device/facts'
import { postInk } from '../../procedures/operating-in-charge/books'
import { correctionInk, pilotInk } from '../../procedures/pilots/books/register'
import { addDays, dayOf, type Day } from '../../station/time'
import { isPilotFact, type Recorded } from '../facts'
import type { Position } from '../position'
import { diaryLineFor } from './diary'
import type { DiaryLine } from './diary-line'
import { filed, type Filing } from './filing'
import { ledgerLinesFor, type LedgerLine } from './ledger'
import { pageOf, type Ink, type Mark } from './register'
import { addressOf } from './rows'
import { flagTerm } from './terms'

/** What entries add to the three books. Nothing in a book is ever changed or removed. */
export interface BookLines {
  marks: Mark[]
  ledger: LedgerLine[]
  diary: (DiaryLine & Filing)[]
}

function inkFor(before: Position, entry: Recorded): Ink[] {
  const { fact } = entry
  if (fact.type === 'entryCorrected') return correctionInk({ ...entry, fact })
  if (isPostFact(fact)) return postInk(before, { ...entry, fact })
  return isPilotFact(fact) ? pilotInk(before, { ...entry, fact }) : []
}

/** Nobody turns back further than this to look for a row. */
const DAYS_LOOKED_BACK = 31

function misdatedIn(marks: Mark[], day: Day): string[] {
  const isFar = (opened: Day): boolean =>
    opened !== day && (opened > day || opened < addDays(day, -DAYS_LOOKED_BACK))
  return [...new Set(marks.map(({ row }) => row))].filter((row) => isFar(addressOf(row).day))
}

export function bookLinesFor(before: Position, entry: Recorded, after: Position): BookLines {
  const marks = inkFor(before, entry).map((ink, index) => {
    const { sectionId, day } = addressOf(ink.row)
    return { ...ink, entry: entry.number, index, page: pageOf(sectionId, day) }
  })
  const ledger = ledgerLinesFor(before, entry)
  const line = diaryLineFor(before, entry)
  const misdatedRows = entry.fact.type === 'entryCorrected' ? [] : misdatedIn(marks, line.day)
  return {
    marks,
    ledger,
    diary: [
      filed(before, entry, after, { ...line, ...(misdatedRows.length > 0 && { misdatedRows }) }, ledger),
    ],
  }
}

/** A place in the diary for an entry that damage keeps out of the books. */
export function unreadable({ clock }: Position, number: number, entry: Recorded | null): BookLines {
  const at = entry?.recordedAt ?? clock.lastAt ?? 0
  const line = {
    entry: number,
    day: dayOf(at),
    at,
    recordedAt: at,
    enteredAt: null,
    by: entry?.by.name ?? '',
  }
  const text = phrase('did.unreadable', { entry: number })
  const filing = { terms: [flagTerm('irregular')], holds: [], trips: [] }
  return { marks: [], ledger: [], diary: [{ ...line, ...filing, text, irregular: true }] }
}

/** Marks, in every book, what was written by an entry that no longer matches its seal. */
export function doubted({ marks, ledger, diary }: BookLines): BookLines {
  const doubt = phrase('remark.altered')
  return {
    marks: marks.map((mark) => ({ ...mark, irregular: true, remarks: [...(mark.remarks ?? []), doubt] })),
    ledger: ledger.map((line) => ({ ...line, purpose: sentences(line.purpose, doubt) })),
    diary: diary.map((line) => ({
      ...line,
      irregular: true,
      text: sentences(line.text, doubt),
      terms: [...new Set([...line.terms, flagTerm('irregular')])],
    })),
  }
}
