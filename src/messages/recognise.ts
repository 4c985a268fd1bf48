import { inCatalogue } from './catalogue'
import { BLANK, valuesIn } from './language'
import { phrase, type MessageKey, type Phrase } from './phrase'

/**
 * Papers and codes hold English sentences. To read one out in another language, this finds which of `keys` it was written
 * from. Its blanks stay as they were typed, apart from those that `within` says are our own words too. `known` blanks help
 * to tell where the others end. A sentence that matches none, as one in an earlier wording would, stays as it is.
 */
export function recognised(
  sentence: string,
  keys: readonly MessageKey[],
  within: Partial<Record<string, readonly MessageKey[]>> = {},
  known: Record<string, string> = {},
): Phrase {
  for (const key of keys) {
    const found = valuesIn(
      sentence,
      (inCatalogue(key) ?? key).replace(BLANK, (blank, name: string) => known[name] ?? blank),
    )
    if (!found) continue
    const values = Object.entries(found).map(([name, value]): [string, Phrase | string] => {
      const own = within[name]
      return [name, own ? recognised(value, own) : value]
    })
    return { key, values: { ...known, ...Object.fromEntries(values) } }
  }
  return phrase('verbatim', { text: sentence })
}
