import * as z from 'zod/mini'
import { speak, type Translation } from '../messages/language'
import { kept, type Kept } from './kept'
import { useWatched, Watched } from './watched'

export const LANGUAGES = ['en', 'hi'] as const
export type Language = (typeof LANGUAGES)[number]

/** Each in its own script, so that it can be found from the other. */
export const LANGUAGE_NAMES: Record<Language, string> = { en: 'English', hi: 'हिंदी' }

/** A person's choice, or with null the last one made on this device. */
const choiceOf = (person: string | null): Kept<Language> =>
  kept('localStorage', person === null ? 'language' : `language:${person}`, z.enum(LANGUAGES))

let hindi: Translation | undefined
let wanted: Language = 'en'
const shown = new Watched<Language>('en')

/** If a translation cannot be read, the screens stay as they are. */
async function show(language: Language): Promise<void> {
  wanted = language
  if (language === 'hi' && !hindi)
    hindi = await import('./hindi').then(({ loadHindi }) => loadHindi()).catch(() => undefined)
  if (wanted !== language || shown.get() === language || (language === 'hi' && !hindi)) return
  speak(language === 'hi' && hindi ? hindi : null)
  document.documentElement.lang = `${language}-IN`
  shown.set(language)
}

export function chooseLanguage(person: string | null, language: Language): Promise<void> {
  for (const whose of [person, null]) choiceOf(whose).write(language)
  return show(language)
}

/** Someone who has never chosen keeps the language that they found. */
export function adoptLanguageOf(person: string | null): Promise<void> {
  return chooseLanguage(null, choiceOf(person).read() ?? choiceOf(null).read() ?? 'en')
}

export const useLanguage = (): Language => useWatched(shown)
