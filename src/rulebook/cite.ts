import { fromPack, inEnglish, type Words } from '../messages/phrase'
import type { ClausePack } from './schema'

const bracketed = (parts: string[]): string => parts.map((part) => `(${part})`).join('')

/** A clause within its own book: `XVII.B.6.iv` is "B(6)(iv)". A tag such as `@NR` only keeps two railways' ids apart. */
export function citeShort(clause: string): string {
  const [book = '', first = '', ...rest] = clause.replace(/@.*/, '').split('.')
  if (book === 'XVII') return (first === 'O' ? 'Other guidelines ' : first) + bracketed(rest)
  const [, kind, chapter = ''] = /^([A-Z]+)(\d+)$/.exec(book) ?? []
  if (!kind) return `${book} ${first}`
  // Subsidiary Rules are numbered with points all the way down; only their letters go in brackets.
  const numbered = kind === 'SR' ? rest.filter((part) => /^\d/.test(part)) : []
  return `${kind} ${[chapter, first, ...numbered].join('.')}${bracketed(rest.slice(numbered.length))}`
}

/** A clause as staff write it: `XVII.B.6.iv` is "App. XVII B(6)(iv)". */
export function cite(clause: string): string {
  return clause.startsWith('XVII.') ? `App. XVII ${citeShort(clause)}` : citeShort(clause)
}

/** Whose rule it is, and which text. */
export function sourceOf({ railway, source, amendment }: ClausePack, words: Words = inEnglish): string {
  return [railway && words(fromPack(railway)), source, amendment].filter(Boolean).join(', ')
}
