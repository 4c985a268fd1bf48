import type { DiaryContent } from '../../kernel/books/diary-line'
import { pnWords, quoted } from '../../kernel/books/words'
import { diaryOnly, type Books, type Entered, type WithoutPns } from '../../kernel/effects'
import { phrase, sentences, type Phrase } from '../../messages/phrase'
import type { LoadFact } from './facts'
import { answerText, checksText, findLoad, loadName, stillToDo } from './load'
import type { StabledLoad } from './state'

type Later = Exclude<LoadFact, { type: 'loadStabled' }>

const loadOf = ({ position, fact }: Entered<Later>): StabledLoad | undefined =>
  findLoad(position, fact.loadId)

const says = <Of extends Later>(
  content: (fact: Of, load: StabledLoad) => DiaryContent,
  person?: (fact: Of) => string,
): WithoutPns<Of> =>
  diaryOnly<Of>(
    (entered) => {
      const load = loadOf(entered)
      if (!load) return { text: phrase('nothing') }
      const { text: what, ...rest } = content(entered.fact, load)
      return { ...rest, text: phrase('did.stabled.step', { train: load.train, line: load.line, what }) }
    },
    (entered) => [
      {
        train: loadOf(entered)?.train,
        engine: loadOf(entered)?.engine,
        number: loadOf(entered)?.line,
        person: person?.(entered.fact),
      },
    ],
  )

const answered = (fact: Pick<StabledLoad, 'secured' | 'by' | 'checks'>): Phrase =>
  sentences(answerText(fact), checksText(fact.checks, true))

export const BOOKS: Books<LoadFact> = {
  loadStabled: diaryOnly(
    ({ fact }) => ({
      text: sentences(phrase('did.stabled.load', { load: loadName(fact), line: fact.line }), answered(fact)),
      red: true,
      irregular: !fact.secured,
    }),
    ({ fact: { train, engine, wagons, line, by } }) => [
      { train, engine, number: [line, ...(wagons.match(/\d{5,}/g) ?? [])], person: by },
    ],
  ),
  loadChecked: says(
    (fact) => ({ text: answered(fact), red: true, irregular: !fact.secured }),
    ({ by }) => by,
  ),
  loadRemarkWritten: says(() => ({ text: phrase('did.stabled.remark') })),
  loadAdvised: {
    ...says(
      ({ controller: name, pnGiven, pnReceived }) => ({
        text: sentences(phrase('did.stabled.control', { name }), ...pnWords(pnGiven, pnReceived)),
      }),
      ({ controller }) => controller,
    ),
    ledger: (entered) => ({
      given: entered.fact.pnGiven,
      received: entered.fact.pnReceived,
      givenTo: phrase('stabled.controller', { name: entered.fact.controller }),
      pilot: loadOf(entered)?.train ?? '',
      purpose: phrase('ledger.for.stabledLoad', { line: loadOf(entered)?.line ?? '' }),
    }),
  },
  loadSigned: says(
    ({ signer, how, name, signature }) => ({
      text: phrase(`did.stabled.signed.${how}`, { who: phrase(`stabled.signer.${signer}`), name }),
      ...(signature !== null && { signed: { name, signature } }),
    }),
    ({ name }) => name,
  ),
  loadReleased: says(
    ({ by: name, remark }, load) => ({
      text: sentences(
        phrase('did.stabled.released', { name }),
        quoted(remark),
        ...stillToDo(load).map((step) => phrase(`stabled.due.${step}`)),
      ),
      red: true,
    }),
    ({ by }) => by,
  ),
}
