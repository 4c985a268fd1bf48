import type * as z from 'zod/mini'
import { translated, translation, type Translation } from '../messages/language'
import { withFigures } from './figures'

const read = new WeakMap<object, { file: unknown; translations: Map<Translation, unknown> }>()

export function readPack<Pack extends object>(schema: z.ZodMiniType<Pack>, file: unknown): Pack {
  const pack = schema.parse(withFigures(file))
  read.set(pack, { file, translations: new Map() })
  return pack
}

/** `whom` is stored, and matched later, so it is translated only where it is shown. */
const withTranslations = (file: unknown): unknown =>
  JSON.parse(JSON.stringify(file), (key, value: unknown) =>
    typeof value === 'string' && key !== 'whom' ? translated(value) : value,
  )

/** The same pack with its sentences in the reader's language. Its figures still come from the one place. */
export function forReader<Pack extends object>(pack: Pack): Pack {
  const [language, known] = [translation(), read.get(pack)]
  if (!language || !known) return pack
  if (!known.translations.has(language))
    known.translations.set(language, withFigures(withTranslations(known.file)))
  // Only sentences were swapped, so it has the shape that was checked.
  return known.translations.get(language) as Pack
}
