import LANGUAGES from 'virtual:languages'
import * as z from 'zod/mini'
import { Refused } from '../journal/format/refused'
import { cacheNameAt, isOffered, KEEP_LANGUAGES, type Listed, type Place } from '../languages/listing'
import { ENGLISH, type Language } from '../messages/language'
import { phrase } from '../messages/phrase'

const GIVE_UP_MS = 60_000

const texts = z.record(z.string(), z.string())
const packed = z.object({ messages: texts, rules: texts })

type Files = (file: string) => Promise<Response>

const families = new Set<string>()

function addToFontStack(family: string): void {
  document.documentElement.style.setProperty('--fetched-fonts', [...families.add(`'${family}'`)].join())
}

async function read({ tag, texts, fonts }: Listed, get: Files): Promise<Language> {
  const unpacked = async (): Promise<unknown> =>
    new Response((await get(texts)).body?.pipeThrough(new DecompressionStream('gzip'))).json()
  const [found, ...faces] = await Promise.all([
    unpacked(),
    ...fonts.map(async ({ family, weight, file }) =>
      new FontFace(family, await (await get(file)).arrayBuffer(), { weight }).load(),
    ),
  ])
  const { messages, rules } = packed.parse(found)
  for (const face of faces) document.fonts.add(face)
  if (fonts[0]) addToFontStack(fonts[0].family)
  return { tag, messages: new Map(Object.entries(messages)), rules: new Map(Object.entries(rules)) }
}

/** Nothing is kept until it has been read, so a page from a host's sign-in or a wifi portal never stands in for it. */
async function fetchAndKeep(listed: Listed, cacheName: string): Promise<Language> {
  const language = listed.englishName
  const fetched = new Map<string, Response>()
  const found = await read(listed, async (file) => {
    const response = await fetch(file, { signal: AbortSignal.timeout(GIVE_UP_MS) }).catch(() => null)
    if (!response) throw new Refused(phrase('language.offline', { language }))
    if (!response.ok) throw new Refused(phrase('language.notServed', { language, answer: response.status }))
    fetched.set(file, response.clone())
    return response
  }).catch((error: unknown) => {
    throw error instanceof Refused ? error : new Refused(phrase('language.unreadable', { language }))
  })
  try {
    const cache = await caches.open(cacheName)
    for (const [file, response] of fetched) await cache.put(file, response)
  } catch {
    throw new Refused(phrase('language.noRoom', { language }))
  }
  // A version that is waiting for "Update now" has its own files for this language, and does not know that they are wanted.
  const { installing, waiting } =
    ('serviceWorker' in navigator && (await navigator.serviceWorker.getRegistration())) || {}
  for (const worker of [installing, waiting]) worker?.postMessage({ type: KEEP_LANGUAGES })
  return found
}

function readOrFetch(listed: Listed): Promise<Language> {
  const cacheName = cacheNameAt(location.href)
  const fromCache: Files = async (file) => (await caches.match(file, { cacheName })) ?? Response.error()
  return read(listed, fromCache).catch(() => fetchAndKeep(listed, cacheName))
}

const loaded = new Map<Listed, Promise<Language>>()

/** English stands in for a language that the app does not have, or does not offer at this place. */
export async function loadLanguage(id: string, place: Place | null): Promise<Language> {
  const listed = LANGUAGES.find((one) => one.id === id && isOffered(one, place))
  if (!listed) return ENGLISH
  const loading = loaded.get(listed) ?? readOrFetch(listed)
  loaded.set(listed, loading)
  loading.catch(() => loaded.delete(listed))
  return loading
}
