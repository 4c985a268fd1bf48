import type { DiaryLine } from '../../kernel/books/diary-line'
import { pilotNamed } from '../../kernel/books/terms'
import { quoted } from '../../kernel/books/words'
import type { Books, Entered, InBooks } from '../../kernel/effects'
import type { Value } from '../../kernel/put-right/step'
import type { FactOf } from '../../kernel/registry'
import { phrase, sentences, type Phrase } from '../../messages/phrase'
import { dateAndTimeOf, dayOf, timeSeenFrom, type Day } from '../../station/time'
import type { PutRightFact } from './facts'

function accountOf({ why, reason, reportedBy }: PutRightFact): Phrase {
  return sentences(
    why !== 'other' && phrase('did.why', { why: phrase(`why.${why}`) }),
    quoted(reason),
    reportedBy && phrase('did.onWordOf', { name: reportedBy }),
  )
}

/** `day` is the date of the entry that is corrected. */
export function shownValue(value: Value, day: Day): string | Phrase {
  if (typeof value === 'number') return timeSeenFrom(day, value)
  return value === null || value === '' ? phrase('value.blank') : value
}

function changeText({ name, was, value, overlaps }: FactOf<'valueCorrected'>, day: Day): Phrase {
  const [what, old, now] = [phrase(`value.${name}`), shownValue(was, day), shownValue(value, day)]
  // A note may hold a PN, and the locked board shows this line.
  if (name === 'note') return phrase('did.correctedNote')
  return sentences(
    name.startsWith('pn')
      ? phrase('did.correctedPn', { what, pnWas: old, pn: now })
      : phrase('did.corrected', { what, was: old, value: now }),
    overlaps.length > 0 && phrase('did.overlaps', { pilots: overlaps.map(({ pilot }) => pilot).join(', ') }),
  )
}

interface Written {
  /** What was done and why, without saying to which entry. */
  summary: Phrase
  /** For the register. */
  remark: Phrase
  /** For a row that the entry did not write in, which may be another pilot's. */
  remarkElsewhere?: Phrase
  text: Phrase
  first: DiaryLine
  irregular: boolean
}

function writtenBy({ fact, revised, happenedAt }: Entered<PutRightFact>): Written {
  const [first, ...rest] = revised?.named ?? []
  if (!first?.step) throw new Error('The entry that it puts right cannot be read')
  const time = timeSeenFrom(dayOf(happenedAt), first.at)
  if (fact.type === 'valueCorrected') {
    const summary = sentences(changeText(fact, first.day), accountOf(fact))
    const text = phrase('did.entryCorrected', { name: first.step.name, time, change: summary })
    return {
      summary,
      remark: summary,
      remarkElsewhere: text,
      text,
      first,
      irregular: fact.overlaps.length > 0 || fact.resting.length > 0,
    }
  }
  const how = [first, ...rest].some(({ step }) => step?.is === 'paper') ? 'cancelled' : 'struck'
  const steps = sentences(...[first, ...rest].map(({ text }) => text))
  return {
    summary: sentences(phrase(`did.entry.${how}`), accountOf(fact)),
    remark: sentences(phrase(`remark.entryOf.${how}`, { name: first.step.name, time }), accountOf(fact)),
    text: sentences(phrase(`did.entryOf.${how}`, { time, steps }), accountOf(fact)),
    first,
    irregular: fact.resting.length > 0,
  }
}

const putRight: InBooks<PutRightFact> = {
  diary(entered) {
    const { summary, text, first, irregular } = writtenBy(entered)
    const printedOn = 'printedOn' in entered.fact ? entered.fact.printedOn : []
    const last = Math.max(
      first.entry,
      ...('entries' in entered.fact ? entered.fact.entries : entered.fact.along),
    )
    return { text, irregular, about: first.entry, putsRight: { summary, last, printedOn } }
  },
  // The ledger's lines are revised, and none is added.
  ledger: null,
  register(entered) {
    const { revised: { ink, rows } = { ink: [], rows: [] }, by, recordedAt } = entered
    const { remark, remarkElsewhere = remark, first, irregular } = writtenBy(entered)
    const initials = phrase('remark.struckBy', { name: by.name, time: dateAndTimeOf(recordedAt) })
    const remarksOn = (row: string): Phrase[] => {
      const revised = ink.filter((mark) => mark.row === row).map(({ revises }) => revises?.entry)
      return [revised.length === 0 || revised.includes(first.entry) ? remark : remarkElsewhere, initials]
    }
    const met = ('overlaps' in entered.fact ? entered.fact.overlaps : []).map(({ row }) => ({
      row,
      remarks: [phrase('did.overlaps', { pilots: first.step?.name ?? '' }), initials],
    }))
    return [
      ...ink,
      ...rows.map((row) => ({ row, remarks: remarksOn(row), ...(irregular && { irregular }) })),
      ...met,
    ]
  },
  search: ({ fact, revised }) => [
    { person: fact.reportedBy },
    ...(revised?.named ?? []).map(({ step }) =>
      typeof step?.name === 'string' ? pilotNamed(step.name) : {},
    ),
  ],
}

export const BOOKS: Books<PutRightFact> = { entriesStruck: putRight, valueCorrected: putRight }
