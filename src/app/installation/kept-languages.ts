// The service worker's part in keeping languages. The page puts one in the cache when it is chosen.
import LANGUAGES from 'virtual:languages'
import { cacheNameAt, filesOf } from '../../languages/listing'

const CACHE = cacheNameAt(location.href)

const addressOf = (file: string): string => new URL(file, location.href).href
const isOf = (id: string, address: string): boolean => address.startsWith(addressOf(`languages/${id}/`))

async function keptAddresses(): Promise<string[]> {
  return (await (await caches.open(CACHE)).keys()).map(({ url }) => url)
}

/**
 * Gets this version's files for each language that the tablet keeps. An earlier version with no such cache precached its
 * languages, and a worker cannot see who chose what, so the tablet goes on keeping those.
 */
export async function fetchKeptLanguages(
  isUpdate: boolean,
  get: (address: string) => Promise<Response>,
): Promise<void> {
  const hasCache = await caches.has(CACHE)
  const kept = hasCache ? await keptAddresses() : []
  const missing = LANGUAGES.filter(({ id, wasPrecached }) =>
    hasCache ? kept.some((address) => isOf(id, address)) : isUpdate && wasPrecached,
  )
    .flatMap(filesOf)
    .map(addressOf)
    .filter((address) => !kept.includes(address))
  // All are in hand before the cache is made, so that an installation that is cut short decides nothing.
  const files = await Promise.all(
    missing.map(async (address) => ({ address, body: await (await get(address)).blob() })),
  )
  const cache = await caches.open(CACHE)
  for (const { address, body } of files) await cache.put(address, new Response(body))
}

/** A language whose new files did not come keeps its old ones, which mark it as wanted. */
export async function clearOldLanguages(): Promise<void> {
  const [cache, kept] = [await caches.open(CACHE), await keptAddresses()]
  for (const address of kept) {
    const language = LANGUAGES.find(({ id }) => isOf(id, address))
    const present = language ? filesOf(language).map(addressOf) : []
    if (!present.includes(address) && present.every((one) => kept.includes(one))) await cache.delete(address)
  }
}
