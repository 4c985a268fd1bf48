/** Whoever puts a phrase into words says in which. Only `ui/` knows which one the reader has chosen. */
export interface Language {
  /** Such as `en-IN`. It decides the plural rules. */
  readonly tag: string
  /** By key. What is not here is read in English. */
  readonly messages: ReadonlyMap<string, string>
  /** The sentences of the rule packs, by their English. */
  readonly rules: ReadonlyMap<string, string>
}

export const ENGLISH: Language = { tag: 'en-IN', messages: new Map(), rules: new Map() }

/** Made when first needed, because the first one costs milliseconds. */
const pluralRules: Partial<Record<string, Intl.PluralRules>> = {}

export const pluralOf = ({ tag }: Language, count: number): Intl.LDMLPluralRule =>
  (pluralRules[tag] ??= new Intl.PluralRules(tag)).select(count)

/** `{name}`, or a word that goes by a number: `{count|one:entry|other:entries}`. */
export const BLANK = /\{([\w.]+)(\|[^}]*)?\}/g

/** Fills the blanks of a text that is written in `language`. */
export function filled(language: Language, text: string, valueOf: (name: string) => string): string {
  return text.replace(BLANK, (_, name: string, forms?: string) => {
    if (!forms) return valueOf(name)
    const form = (kind: string): string | undefined => forms.split(`|${kind}:`)[1]?.split('|')[0]
    return form(pluralOf(language, Number(valueOf(name)))) ?? form('other') ?? ''
  })
}

/** What the blanks of an English text held, if `sentence` was written from it and can be read in only one way. */
export function valuesIn(sentence: string, text: string, letter = '.'): Record<string, string> | null {
  if (!sentence.startsWith(text.split('{', 1)[0] ?? '')) return null
  const words = text.replace(BLANK, '\0').replace(/[^\w\s\0]/g, '\\$&')
  const [shortest, longest] = ['*?', '*'].map((many) =>
    new RegExp(`^${words.replaceAll('\0', `(${letter}${many})`)}$`, 's').exec(sentence),
  )
  if (!shortest || shortest.some((value, index) => value !== longest?.[index])) return null
  const values = Object.fromEntries(
    [...text.matchAll(BLANK)].flatMap(([, name = '', forms], index) =>
      forms ? [] : [[name, shortest[index + 1] ?? '']],
    ),
  )
  return filled(ENGLISH, text, (name) => values[name] ?? '') === sentence ? values : null
}

/** A rule pack's sentence has its figures filled in, while its translation still has the blanks. Other text is left alone. */
export function sentenceIn(language: Language, sentence: string): string {
  const whole = language.rules.get(sentence)
  if (whole !== undefined || !/\d/.test(sentence)) return whole ?? sentence
  for (const [english, translation] of language.rules) {
    const values = english.includes('{') && valuesIn(sentence, english, '\\S')
    if (values) return filled(language, translation, (name) => values[name] ?? '')
  }
  return sentence
}
