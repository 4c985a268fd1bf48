import type { Translation } from '../messages/language'

type Files = Record<string, Record<string, string>>

const merged = (files: Files): Map<string, string> =>
  new Map(Object.values(files).flatMap((file) => Object.entries(file)))

/** Gathered from each `messages` folder when building, into one file that is loaded when it is first chosen. */
export const HINDI: Translation = {
  messages: merged(
    import.meta.glob<Files[string]>('../**/messages/hi.json', { eager: true, import: 'default' }),
  ),
  rules: merged(
    import.meta.glob<Files[string]>('../**/messages/hi-pack.json', { eager: true, import: 'default' }),
  ),
}
