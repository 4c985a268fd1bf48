import { readLanguages, type Folder } from '../../scripts/languages'
import { addToCatalogue } from '../../src/messages/catalogue'
import type { Language } from '../../src/messages/language'
import { LATER_PARTS } from '../../src/messages/later'

addToCatalogue(LATER_PARTS)

export const FOLDERS = readLanguages()

export const languageIn = ({ tag, messages, rules }: Folder): Language => ({
  tag,
  messages: new Map(Object.entries(messages)),
  rules: new Map(Object.entries(rules)),
})

/** Matches a letter of the script that a language is written in. */
export const scriptOfTag = (tag: string) =>
  new RegExp(`\\p{Script=${new Intl.Locale(tag).maximize().script ?? ''}}`, 'u')

/** The languages that a station can be worked in. */
export const AT_A_STATION = FOLDERS.filter(({ offered }) => offered.includes('station')).map(languageIn)
