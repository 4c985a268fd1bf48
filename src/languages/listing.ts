// Shared by the build, the page and the service worker.

export const PLACES = ['station', 'device'] as const
export type Place = (typeof PLACES)[number]

/** A folder of `src/languages`, as the build lists it. Each file's address changes with its content. */
export interface Listed {
  id: string
  name: string
  englishName: string
  tag: string
  offered: Place[]
  machineTranslated: boolean
  /** Kept by every tablet in the builds that had no choice of what to keep. */
  wasPrecached: boolean
  texts: string
  fonts: { family: string; weight: string; file: string }[]
}

export const filesOf = ({ texts, fonts }: Listed): string[] => [texts, ...fonts.map(({ file }) => file)]

export const isOffered = ({ offered }: Listed, place: Place | null): boolean =>
  place === null || offered.includes(place)

/** Two apps on one origin must not clear each other's. */
export const cacheNameAt = (address: string): string => `languages-${new URL('.', address).href}`

/** From the page to a new version's worker, when a language has been fetched since that worker installed. */
export const KEEP_LANGUAGES = 'KEEP_LANGUAGES'
