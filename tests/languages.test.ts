// Every folder of src/languages is held to the same rules.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { packLanguages, readLanguages } from '../scripts/languages'
import { PARTS } from '../src/messages/catalogue'
import { BLANK, sentenceIn } from '../src/messages/language'
import { sayIn } from '../src/messages/phrase'
import { PACKS } from '../src/procedures'
import { searchRules } from '../src/rulebook/search'
import { send } from './support/commands'
import { deviceMessages } from './support/device-messages'
import { FOLDERS, languageIn, scriptOfTag } from './support/languages'
import { Yard } from './support/yard'

type Texts = Record<string, string>

const ENGLISH: Texts = Object.fromEntries(PARTS.flatMap((part) => Object.entries(part)))
const ON_A_DEVICE = deviceMessages(Object.keys(ENGLISH))

/** What a screen shows of a rule pack, besides its clauses and its railway. */
const SHOWN = ['text', 'title', 'ifNo', 'ifUnmet', 'whom', 'ask', 'start', 'atTheStop', 'standing', 'moving']

/** A device lists every pack's clauses, and has the duties of the sidings' pack alone. */
function packSentences(showsMore: (file: string) => boolean) {
  const sentences: string[] = []
  for (const file of readdirSync('rules'))
    JSON.parse(readFileSync(`rules/${file}`, 'utf8'), (key, value: unknown) => {
      if (key === 'clauses' && !Array.isArray(value)) sentences.push(...Object.values(value as Texts))
      if (typeof value === 'string' && (key === 'railway' || (showsMore(file) && SHOWN.includes(key))))
        sentences.push(value)
      return value
    })
  return [...new Set(sentences)]
}
const SENTENCES: Texts = Object.fromEntries(packSentences(() => true).map((text) => [text, text]))

const blanksOf = (text: string) => [...new Set([...text.matchAll(BLANK)].map(([, name]) => name))].sort()
const figuresOf = (text: string): string[] => text.match(/\d+/g) ?? []

/** Each word that goes by a number needs a form for every kind of number that the language has, and no other. */
function hasItsPlurals(tag: string, text: string) {
  const kinds = new Intl.PluralRules(tag).resolvedOptions().pluralCategories.toSorted().join()
  return [...text.matchAll(BLANK)].every(
    ([, , forms]) =>
      !forms ||
      [...forms.matchAll(/\|(\w*)/g)]
        .map(([, kind]) => kind)
        .sort()
        .join() === kinds,
  )
}

function faultsIn(tag: string, translations: Texts, english: Texts) {
  const script = scriptOfTag(tag)
  return Object.entries(translations).flatMap(([key, text]) => {
    const original = english[key]
    if (original === undefined) return `${key}: has no English`
    const isProse = /[a-z]+ [a-z]+ [a-z]+/.test(original) && !/^(form\.fixed|paper)\./.test(key)
    const faults = [
      blanksOf(text).join() !== blanksOf(original).join() && 'has other blanks',
      figuresOf(original).some((figure) => !figuresOf(text).includes(figure)) && 'has lost a figure',
      !hasItsPlurals(tag, text) && 'has the wrong plural forms',
      key.includes('.usual') &&
        text.split(';').length !== original.split(';').length &&
        'lists other answers',
      isProse && !script.test(text) && 'is not translated',
    ]
    return faults.flatMap((fault) => (fault ? `${key}: ${fault}` : []))
  })
}

it('finds each kind of fault in a translation', () => {
  const english = { 'a.usual': 'Run at 15 km/h to {place};Stop' }
  expect(faultsIn('te-IN', { 'a.usual': '{count|one:x}', b: '' }, english)).toEqual([
    'a.usual: has other blanks',
    'a.usual: has lost a figure',
    'a.usual: has the wrong plural forms',
    'a.usual: lists other answers',
    'b: has no English',
  ])
  expect(faultsIn('te-IN', { a: 'as it was' }, { a: 'as it was' })).toEqual(['a: is not translated'])
})

it('has both English forms of each word that goes by a number', () => {
  expect(Object.keys(ENGLISH).filter((key) => !hasItsPlurals('en-IN', ENGLISH[key] ?? ''))).toEqual([])
})

it('counts among a device’s messages those of both roles, its books and the first screen', () => {
  expect(ON_A_DEVICE).toEqual(
    expect.arrayContaining([
      'trip.scan',
      'post.admit',
      'did.trip.tripLeft',
      'refusal.retired',
      'start.device',
    ]),
  )
  expect(ON_A_DEVICE).not.toContain('pushBack.permission')
})

describe.each(FOLDERS)('$id', (folder) => {
  const { tag, messages, rules, offered } = folder
  const [language, script] = [languageIn(folder), scriptOfTag(tag)]
  const isWhole = offered.includes('station')

  it('has every message that is shown where it is offered', () => {
    const missing = (isWhole ? Object.keys(ENGLISH) : ON_A_DEVICE).filter((key) => !(key in messages))
    expect(missing).toEqual([])
  })

  it('has every sentence of the rule packs that is shown there', () => {
    const shown = packSentences((file) => isWhole || file === 'scr-sidings.json')
    expect(shown.filter((text) => !(text in rules))).toEqual([])
  })

  it('keeps the blanks and figures of the English, and has nothing that the English lacks', () => {
    expect([...faultsIn(tag, messages, ENGLISH), ...faultsIn(tag, rules, SENTENCES)]).toEqual([])
  })

  it('gives every clause summary with its pack’s figures, and finds it by either language', () => {
    for (const summary of PACKS.flatMap(({ clauses }) => Object.values(clauses))) {
      const translation = sentenceIn(language, summary)
      expect(translation).toMatch(script)
      expect(figuresOf(translation), summary).toEqual(expect.arrayContaining(figuresOf(summary)))
    }
    expect(searchRules(PACKS, messages['field.brakeVan'] ?? '?', language)).not.toEqual([])
    expect(searchRules(PACKS, 'gates', language)).not.toEqual([])
  })

  it('gives a refusal', () => {
    const yard = new Yard()
    yard.must(send('P1', 'coal'))
    const said = yard.give(send('P2', 'coal')).refusals.map(({ reason }) => sayIn(language, reason))
    expect(said).toEqual([expect.stringMatching(script)])
  })
})

it('takes a new folder for a language, and names the file that is wrong in one', () => {
  const root = mkdtempSync(join(tmpdir(), 'languages-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  mkdirSync(join(root, 'ta/messages'), { recursive: true })
  const write = (path: string, value: object) => writeFileSync(join(root, 'ta', path), JSON.stringify(value))
  const about = { name: 'தமிழ்', tag: 'ta-IN', offered: ['device'], machineTranslated: true }
  const listed = (yes: string) => {
    write('messages/some.json', { yes })
    return packLanguages(readLanguages(root)).list[0]
  }
  write('language.json', about)
  const first = listed('ஆம்')
  expect(first).toMatchObject({ id: 'ta', englishName: 'Tamil', wasPrecached: false, fonts: [] })
  expect(listed('ஆம்')?.texts).toBe(first?.texts)
  expect(listed('ஆமாம்')?.texts).not.toBe(first?.texts)

  write('language.json', { ...about, offered: ['office'] })
  expect(() => readLanguages(root)).toThrow(/language\.json: .*offered/s)
})
