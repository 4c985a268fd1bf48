import * as z from 'zod/mini'
import { withoutControls } from '../station/direction'
import { inCatalogue, type Catalogue } from './catalogue'
import { ENGLISH, filled, sentenceIn, type Language } from './language'

export type MessageKey = keyof Catalogue

type NameOf<Blank> = Blank extends `${infer Name}|${string}` ? Name : Blank
type Blanks<Text> = Text extends `${string}{${infer Blank}}${infer Rest}`
  ? NameOf<Blank> | Blanks<Rest>
  : never
type Value = string | number | Phrase

/** The values that a message needs, checked against its English text when compiling. */
export type Fill<Key extends MessageKey> = [Blanks<Catalogue[Key]>] extends [never]
  ? []
  : [values: Record<Blanks<Catalogue[Key]>, Value>]

/** A message not yet put into words, so that it can be stored once and read in any language. */
export interface Phrase {
  key: string
  values?: Record<string, Value>
}

export const phraseSchema: z.ZodMiniType<Phrase> = z.lazy(() =>
  z.object({
    key: z.string(),
    values: z.optional(z.record(z.string(), z.union([z.string(), z.number(), phraseSchema]))),
  }),
)

type After<Prefix extends string, Key> = Key extends `${Prefix}${infer Name}` ? Name : never

/** A form's field. Each has a label in the catalogue. */
export type FieldName = After<'field.', MessageKey>

export function phrase<Key extends MessageKey>(key: Key, ...[values]: Fill<Key>): Phrase {
  return values ? { key, values } : { key }
}

/** Puts a phrase into words. Every PN travels in a blank whose name starts with `pn`, so it can be hidden. */
export function sayIn(language: Language, { key, values = {} }: Phrase, hidePns = false): string {
  function valueOf(name: string): string {
    const value = values[name] ?? ''
    if (typeof value === 'object') return sayIn(language, value, hidePns)
    return hidePns && name.startsWith('pn') ? '••' : withoutControls(String(value))
  }
  if (key === 'fromPack' && typeof values.text === 'string')
    return sentenceIn(language, values.text).replace(/\{(\w+)\}/g, (blank, name: string) =>
      name !== 'text' && name in values ? valueOf(name) : blank,
    )
  const translation = language.messages.get(key)
  return filled(
    translation === undefined ? ENGLISH : language,
    translation ?? inCatalogue(key) ?? key,
    valueOf,
  )
}

/** For code that writes the same text for the books and for a screen, which hands it the reader's words. */
export type Words = (said: Phrase) => string

/** All that is stored as text, or goes on a form, is in English. */
export const inEnglish = (said: Phrase, hidePns = false): string => sayIn(ENGLISH, said, hidePns)

export function english<Key extends MessageKey>(key: Key, ...fill: Fill<Key>): string {
  return inEnglish(phrase(key, ...fill))
}

/** A rule pack's sentence, in English, with any values for the blanks that are not its figures. */
export const fromPack = (text: string, values?: Record<string, Value>): Phrase => ({
  key: 'fromPack',
  values: { ...values, text },
})

/** Joins sentences, leaving out those that do not apply. */
export function sentences(...parts: (Phrase | null | undefined | false | '')[]): Phrase {
  return joined(parts.filter((part) => typeof part === 'object' && part !== null))
}

/** By halves, so that a long list is not nested too deep to store. */
function joined(parts: Phrase[]): Phrase {
  const half = Math.ceil(parts.length / 2)
  if (parts.length < 2) return parts[0] ?? phrase('nothing')
  return phrase('joined', { before: joined(parts.slice(0, half)), after: joined(parts.slice(half)) })
}
