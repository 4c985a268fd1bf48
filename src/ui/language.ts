import * as z from 'zod/mini'
import type { Place } from '../languages/listing'
import { ENGLISH, type Language } from '../messages/language'
import { kept, type Kept } from './kept'
import { useWatched, Watched } from './watched'

export const ENGLISH_ID = 'en'

/** `person` is null if nobody is known, and `place` is null on the first screen. */
export interface Reader {
  person: string | null
  place: Place | null
}

/** A person's choice, or with null the last one made on this device. */
const choiceOf = (person: string | null): Kept<string> =>
  kept('localStorage', person === null ? 'language' : `language:${person}`, z.string())

const shown = new Watched<Language>(ENGLISH)
let reader: Reader = { person: null, place: null }
/** Counts the languages asked for, so that a slow one cannot displace a later one. */
let asked = 0

function show(language: Language): void {
  document.documentElement.lang = language.tag
  if (language !== shown.get()) shown.set(language)
}

const load = async (id: string): Promise<Language> =>
  id === ENGLISH_ID ? ENGLISH : (await import('./load-language')).loadLanguage(id, reader.place)

/** If the language cannot be had, this fails and nothing changes. */
export async function chooseLanguage(id: string): Promise<void> {
  const turn = ++asked
  const language = await load(id)
  if (turn !== asked) return
  for (const whose of [reader.person, null]) choiceOf(whose).write(id)
  show(language)
}

/** Someone who has never chosen keeps the language that they found. One that cannot be had here gives way to English. */
export async function adoptLanguageOf(next: Reader): Promise<void> {
  reader = next
  const turn = ++asked
  const id = choiceOf(next.person).read() ?? choiceOf(null).read() ?? ENGLISH_ID
  choiceOf(null).write(id)
  const language = await load(id).catch(() => ENGLISH)
  if (turn === asked) show(language)
}

export const presentReader = (): Reader => reader
export const shownLanguage = (): Language => shown.get()
export const useLanguage = (): Language => useWatched(shown)
