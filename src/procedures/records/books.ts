import { SUBJECTS } from '../../kernel/books/terms'
import { quoted } from '../../kernel/books/words'
import { diaryOnly, type Books } from '../../kernel/effects'
import { phrase, sentences, type Phrase } from '../../messages/phrase'
import { dateAndTimeOf, timeOf } from '../../station/time'
import { namesOfPilot } from '../pilots/public'
import type { Correction, RecordFact } from './facts'

function correctionText({ cell, was, value, reason }: Correction): Phrase {
  const shown = (written: string | number): string =>
    typeof written === 'number' ? timeOf(written) : written
  const what = phrase(`cell.${cell}`)
  const change = cell.startsWith('pn')
    ? phrase('did.correctedPn', { what, pnWas: shown(was), pn: shown(value) })
    : cell === 'note'
      ? phrase('did.correctedNote')
      : phrase('did.corrected', { what, was: shown(was), value: shown(value) })
  return sentences(change, quoted(reason))
}

export const BOOKS: Books<RecordFact> = {
  entryCorrected: {
    diary: ({ fact }) => ({
      text: correctionText(fact),
      about: fact.entry,
      correction: { cell: fact.cell, value: String(fact.value) },
    }),
    // The ledger finds a corrected PN by its diary line.
    ledger: null,
    register({ fact, by, recordedAt }) {
      const { row, cell, entry, value } = fact
      if (row === null || cell === 'note') return []
      const remarks = [
        correctionText(fact),
        phrase('remark.struckBy', { name: by.name, time: dateAndTimeOf(recordedAt) }),
      ]
      return [{ row, strikes: { entry, cell }, cells: { [cell]: value }, remarks }]
    },
    search({ position, fact: { pilotId, cell, was, value } }) {
      const subject = cell.startsWith('pn') ? 'pn' : SUBJECTS.find((one) => one === cell)
      return [
        ...position.pilots.filter(({ id }) => id === pilotId).map(namesOfPilot),
        subject ? { [subject]: [String(was), String(value)] } : {},
      ]
    },
  },
  limitReached: diaryOnly(({ fact: { what, limit, sectionIds } }) => ({
    text: phrase('did.limitReached', { what, limit }),
    irregular: true,
    sectionIds,
  })),
  noteWritten: diaryOnly(({ fact }) => ({ text: phrase('did.note'), note: fact.text })),
  papersReprinted: diaryOnly(({ fact: { copy, title } }) => ({
    text: phrase(`did.reprinted.${copy}`, { title }),
  })),
  papersSignedFor: diaryOnly(
    ({ fact: { entry, titles, name, signature } }) => ({
      text: phrase(name ? 'did.signedFor.named' : 'did.signedFor', { titles: titles.join(', '), name }),
      about: entry,
      signed: { name, signature },
    }),
    ({ fact }) => [{ person: fact.name }],
  ),
}
