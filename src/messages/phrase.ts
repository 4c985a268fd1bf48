import * as z from 'zod/mini'
import { withoutControls } from '../station/direction'
import { inCatalogue, type Catalogue } from './catalogue'
import { inEnglish, translatedAsStored, translation } from './language'

export type MessageKey = keyof Catalogue

type Blanks<Text> = Text extends `${string}{${infer Name}}${infer Rest}` ? Name | Blanks<Rest> : never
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
export function say({ key, values = {} }: Phrase, hidePns = false): string {
  if (key === 'fromPack' && typeof values.text === 'string') return translatedAsStored(values.text)
  return (translation()?.messages.get(key) ?? inCatalogue(key) ?? key).replace(
    /\{(\w+)\}/g,
    (_, name: string) => {
      const value = values[name] ?? ''
      if (typeof value === 'object') return say(value, hidePns)
      return hidePns && name.startsWith('pn') ? '••' : withoutControls(String(value))
    },
  )
}

export function t<Key extends MessageKey>(key: Key, ...fill: Fill<Key>): string {
  return say(phrase(key, ...fill))
}

/** A rule pack's sentence as an entry holds it, in English. */
export const fromPack = (text: string): Phrase => ({ key: 'fromPack', values: { text } })

/** Forms are in English, whoever prints them. */
export function english<Key extends MessageKey>(key: Key, ...fill: Fill<Key>): string {
  return inEnglish(() => t(key, ...fill))
}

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
