import { expect, it } from 'vitest'
import type { Language } from './language'
import { english, fromPack, inEnglish, phrase, sayIn } from './phrase'
import { recognised } from './recognise'

const languageOf = (tag: string, messages: object, rules: object = {}): Language => ({
  tag,
  messages: new Map(Object.entries(messages)),
  rules: new Map(Object.entries(rules)),
})
const found = (count: number) => phrase('inspect.found', { count })

it('translates a pack’s sentence that was stored with its figures', () => {
  const rules = { 'At least {least.wedges} wedges on 2 ends': '2 छोरों पर कम से कम {least.wedges} गुटके' }
  const hindi = languageOf('hi-IN', {}, rules)
  expect(sayIn(hindi, fromPack('At least 4 wedges on 2 ends'))).toBe('2 छोरों पर कम से कम 4 गुटके')
  expect(sayIn(hindi, fromPack('At least 4 wedges on 3 ends'))).toBe('At least 4 wedges on 3 ends')
})

it('chooses a word by its number, by the rules of the language that the text is in', () => {
  expect([0, 1, 2].map((count) => inEnglish(found(count)))).toEqual([
    '0 entries found, the latest first.',
    '1 entry found.',
    '2 entries found, the latest first.',
  ])
  // Hindi counts nought as one, which English does not.
  const hindi = languageOf('hi-IN', { 'inspect.found': '{count} {count|one:मिली|other:मिलीं}' })
  expect([0, 1, 2].map((count) => sayIn(hindi, found(count)))).toEqual(['0 मिली', '1 मिली', '2 मिलीं'])
  expect(sayIn(languageOf('hi-IN', {}), found(0))).toBe(inEnglish(found(0)))
  expect(inEnglish({ key: 'inspect.found', values: { count: '1' } })).toBe('1 entry found.')
})

it('leaves what was typed as it is, though it looks like a blank', () => {
  expect(english('quoted', { text: '{text|one:a|other:b} $&' })).toBe('“{text|one:a|other:b} $&”')
})

it('finds the phrase behind an English sentence, unless it can be read two ways', () => {
  const stage = phrase('paper.stage', { from: 'Yard (old)', to: 'Coal Siding' })
  expect(recognised(inEnglish(stage), ['smOf', 'paper.stage'])).toEqual(stage)
  for (const text of ['Road to Nowhere to Coal Siding', 'Anything else'])
    expect(recognised(text, ['paper.stage'])).toEqual(phrase('verbatim', { text }))
})
