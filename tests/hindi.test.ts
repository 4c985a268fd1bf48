import { readdirSync, readFileSync } from 'node:fs'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { afterEach, expect, it } from 'vitest'
import type { PaperScreens } from '../src/app/shared/screens'
import { readEntry } from '../src/journal/format/entry'
import type { Paper } from '../src/kernel/registry'
import { addToCatalogue, PARTS } from '../src/messages/catalogue'
import { LATER_PARTS } from '../src/messages/later'
import { speak } from '../src/messages/language'
import { say } from '../src/messages/phrase'
import { PACKS } from '../src/procedures'
import { BlankPage, BLANKS } from '../src/procedures/pilots/papers/BlankPage'
import { PilotPaper } from '../src/procedures/pilots/papers/PilotPaper'
import { PushBackOrderForm } from '../src/procedures/push-back/papers/PushBackOrderForm'
import { SignalMemoForm } from '../src/procedures/signals/papers/SignalMemoForm'
import { SpeedOrderForm } from '../src/procedures/speeds/papers/SpeedOrderForm'
import { TrackOrderForm } from '../src/procedures/track/papers/TrackOrderForm'
import { packOf } from '../src/rulebook/packs'
import { searchRules } from '../src/rulebook/search'
import { loadHindi } from '../src/ui/hindi'
import { fileOf, restoreOnto } from './support/backups'
import { send } from './support/commands'
import { EAST, Junction } from './support/junction'
import * as given from './support/main-line'
import { StoredStation } from './support/stored'
import { Yard } from './support/yard'

const HINDI = await loadHindi()

const FORMS = {
  'track-caution-order': TrackOrderForm,
  'push-back-order': PushBackOrderForm,
  'signal-memo': SignalMemoForm,
  'speed-caution-order': SpeedOrderForm,
} as Partial<Record<string, unknown>>
const formOf = ({ kind }: Paper) => (FORMS[kind] ?? PilotPaper) as PaperScreens<Paper>['Form']

addToCatalogue(LATER_PARTS)
const en = Object.fromEntries(PARTS.flatMap((part) => Object.entries(part)))

const DEVANAGARI = /\p{Script=Devanagari}/u
/** What a screen shows of a rule pack, besides its clauses. */
const SHOWN = [
  'railway',
  'text',
  'title',
  'ifNo',
  'ifUnmet',
  'whom',
  'ask',
  'start',
  'atTheStop',
  'standing',
  'moving',
]

afterEach(() => speak(null))

const blanksOf = (text: string) => [...new Set(text.match(/\{[\w.]+\}/g))].sort()
const figuresOf = (text: string) => [...new Set(text.match(/\d+/g))]

function expectTranslated(english: [key: string, text: string][], hindi: ReadonlyMap<string, string>) {
  expect([...hindi.keys()].sort()).toEqual([...new Set(english.map(([key]) => key))].sort())
  for (const [key, text] of english) {
    const translation = hindi.get(key) ?? ''
    expect(blanksOf(translation), key).toEqual(blanksOf(text))
    expect(figuresOf(translation), key).toEqual(expect.arrayContaining(figuresOf(text)))
    if (/[a-z]+ [a-z]+ [a-z]+/.test(text) && !/^(form\.fixed|paper)\./.test(key))
      expect(translation, key).toMatch(DEVANAGARI)
  }
}

it('has every message in Hindi, with the same blanks and figures', () => {
  expectTranslated(Object.entries(en), HINDI.messages)
})

it('has in Hindi every clause summary, and all else that a screen shows of a rule pack', () => {
  const sentences: string[] = []
  for (const file of readdirSync('rules'))
    JSON.parse(readFileSync(`rules/${file}`, 'utf8'), (key, value: unknown) => {
      if (key === 'clauses' && !Array.isArray(value))
        sentences.push(...Object.values(value as Record<string, string>))
      if (SHOWN.includes(key) && typeof value === 'string') sentences.push(value)
      return value
    })
  expectTranslated(
    sentences.map((text) => [text, text]),
    HINDI.rules,
  )
})

it('refuses in Hindi, with a clause whose figures come from the pack, and finds it by either language', () => {
  const yard = new Yard()
  yard.must(send('P1', 'coal'))
  speak(HINDI)
  expect(yard.give(send('P2', 'coal')).refusals.map(({ reason }) => say(reason))).toEqual([
    expect.stringMatching(DEVANAGARI),
  ])
  expect(packOf(PACKS, 'SR4.12.2.3')?.clauses['SR4.12.2.3']).toMatch(/^[^{]*25 किमी[^{]*$/)
  expect(searchRules(PACKS, 'फाटक')).not.toEqual([])
  expect(searchRules(PACKS, 'gates')).not.toEqual([])
})

it('records the same entries in either language', () => {
  const commands = [given.permit(0, { pn: '63' }), send('P1', 'coal')] as const
  const [english, hindi] = [null, HINDI].map((language) => {
    speak(language)
    const [junction, yard] = [new Junction(), new Yard()]
    junction.must(given.party('east', 'Patrol'))
    junction.give(given.ask({ blockSectionId: 'city', line: 'up' }))
    junction.must({ ...commands[0], pushBackId: junction.ready(EAST) })
    junction.must({ type: 'declare', readAt: junction.position.entries, signature: null }, 'sm-1')
    yard.must(commands[1])
    return [junction.entries, yard.entries]
  })
  expect(hindi).toEqual(english)
})

it('writes the same books and prints the same forms in either language', async () => {
  const backup = fileOf(readFileSync('tests/fixtures/format-1/backup.jsonl'))
  const written = []
  for (const language of [null, HINDI]) {
    speak(language)
    const {
      entries = [],
      marks,
      ledger,
      diary = [],
    } = await (await restoreOnto(new StoredStation(), [backup], { series: 'C' })).tables()
    const papers = entries
      .map(readEntry)
      .flatMap(({ fact }): Paper[] => ('papers' in fact ? fact.papers : []))
    const pages = [
      ...papers.map((paper) => createElement(formOf(paper), { paper, mark: null })),
      ...BLANKS.map((blank) => createElement(BlankPage, { blank, station: 'Demopuram' })),
    ]
    expect(papers.length).toBeGreaterThan(15)
    written.push([marks, ledger, diary.slice(0, -1), pages.map((page) => renderToStaticMarkup(page))])
  }
  expect(written[1]).toEqual(written[0])
})
