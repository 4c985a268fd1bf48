import { phrase, sentences } from '../../messages/phrase'
import { addDays, dayOf, type Day } from '../../station/time'
import { clockJump } from '../clock'
import { ownerOf, slipOf, type Directory } from '../directory'
import type { Entered } from '../effects'
import { memoSerialsIn } from '../papers/serials'
import type { Position } from '../position'
import { DISTANT_TERM, FURTHEST } from '../put-right/reach'
import { matterTerm, type Step } from '../put-right/step'
import type { Recorded } from '../registry'
import type { DiaryRow } from './diary-line'
import { ledgerLinesFor, type LedgerLine } from './ledger'
import { DAYS_LOOKED_BACK, marksFor } from './marks'
import type { Ink, Mark } from './register'
import { termsOfRevised, type RevisedLines } from './revised'
import { addressOf } from './rows'
import { flagTerm, termsFor, termsOfMemo } from './terms'
import { isLate } from './words'

/** What entries add to the three books. Nothing in a book is ever changed or removed. */
export interface BookLines {
  marks: Mark[]
  ledger: LedgerLine[]
  diary: (DiaryRow & { revises?: RevisedLines[] })[]
}

function misdatedIn(ink: Ink[], day: Day): string[] {
  const isFar = (opened: Day): boolean =>
    opened !== day && (opened > day || opened < addDays(day, -DAYS_LOOKED_BACK))
  return [...new Set(ink.map(({ row }) => row))].filter((row) => isFar(addressOf(row).day))
}

function stepOf(directory: Directory, entered: Entered): Step | null {
  const { fact, sameCommand } = entered
  const slip = slipOf(directory, fact)
  if (!slip) return null
  const isPaper = slip.is === 'report' && 'papers' in fact && fact.papers.length > 0
  return {
    is: isPaper ? 'paper' : slip.is,
    ...slip.about(entered),
    ...(slip.aside && { aside: true }),
    ...(sameCommand && { sameCommand }),
  }
}

export function linesFor(directory: Directory, entered: Entered, after: Position): BookLines {
  const { procedures, facts } = directory
  const { position, fact, number: entry, happenedAt: at, recordedAt, by } = entered
  const { diary, ledger, register, search } = ownerOf(facts, fact.type).item
  const ink = register?.(entered) ?? []
  const remarks = procedures.flatMap((one) => one.remarksFor?.(entered, after) ?? [])
  const passed = ledger?.(entered) ?? null
  const clock = clockJump(position, recordedAt, fact)
  const content = diary(entered)
  // A correction may rightly go back years.
  const misdatedRows = (content.correction ?? content.putsRight) ? [] : misdatedIn(ink, dayOf(at))
  const step = stepOf(directory, entered)
  const memos = memoSerialsIn(fact)
  const line = {
    entry,
    day: dayOf(at),
    at,
    enteredAt: isLate(entered) ? recordedAt : null,
    by: by.name,
    ...(clock && { clock }),
    ...('papers' in fact && { hasPapers: fact.papers.length > 0 }),
    ...(misdatedRows.length > 0 && { misdatedRows }),
    ...(step && { step }),
    ...content,
    text: sentences(content.text, ...memos.map((serial) => phrase('did.memo', { serial }))),
  }
  const revises = entered.revised?.lines
  const terms = [
    ...termsFor(line, passed, search?.(entered) ?? []),
    ...memos.flatMap(termsOfMemo),
    ...(step?.matters.map(matterTerm) ?? []),
    ...(revises?.flatMap(termsOfRevised) ?? []),
    ...(content.putsRight && entry - (content.about ?? entry) > FURTHEST ? [DISTANT_TERM] : []),
  ]
  const filing = { recordedAt, terms: [...new Set(terms)], ...(revises && { revises }) }
  for (const one of procedures) Object.assign(filing, one.file?.(entered, after))
  return {
    marks: marksFor([...ink, ...remarks], entered, after),
    ledger: passed ? ledgerLinesFor(position, entered, passed) : [],
    diary: [{ ...line, ...filing }],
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
  const filing = { terms: [flagTerm('irregular')] }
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
