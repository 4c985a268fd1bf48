import MiniSearch, { type Query, type SearchOptions } from 'minisearch'
import { ENGLISH, sentenceIn, type Language } from '../messages/language'
import { sayIn } from '../messages/phrase'
import { cite, sourceOf } from './cite'
import type { ClausePack } from './schema'
import { clausesNumbered, referenceIn } from './search-number'
import { soughtIn, termsIn, type Sought } from './search-words'

export interface Found {
  pack: ClausePack
  clauses: [id: string, summary: string][]
}

function indexOf(packs: readonly ClausePack[], language: Language): MiniSearch {
  const index = new MiniSearch({ fields: ['text'], tokenize: termsIn })
  for (const pack of packs)
    for (const [id, summary] of Object.entries(pack.clauses)) {
      // The numbers in a book's title would match every clause in it.
      const names = `${cite(id)} ${sourceOf(pack, (said) => sayIn(language, said))}`.replace(/\d/g, '')
      index.add({ id, text: `${sentenceIn(language, summary)} ${summary} ${names}` })
    }
  return index
}

let latest: { packs: readonly ClausePack[]; language: Language; index: MiniSearch } | undefined

function indexFor(packs: readonly ClausePack[], language: Language): MiniSearch {
  if (latest?.packs !== packs || latest.language !== language)
    latest = { packs, language, index: indexOf(packs, language) }
  return latest.index
}

const isWord = (term: string): boolean => !/\d/.test(term)

function clausesWith(index: MiniSearch, sought: Sought[]): Set<unknown> {
  const queries = sought.map(({ words, term }): Query => {
    // "30" is not the start of 300, nor "LP" of a longer word.
    const prefix = (word: string): boolean => isWord(word) && (!term || word.length > 3)
    return {
      combineWith: 'OR',
      queries: [{ combineWith: 'AND', prefix, queries: [words.join(' ')] }, term ?? ''],
    }
  })
  const search = (options: SearchOptions): unknown[] =>
    index
      .search({ combineWith: 'AND', queries }, { tokenize: (text) => text.split(' '), ...options })
      .map(({ id }): unknown => id)
  const exact = search({})
  return new Set(
    exact.length > 0 ? exact : search({ fuzzy: (term) => isWord(term) && term.length > 4 && 0.25 }),
  )
}

/**
 * The clauses under the query's clause number that have each of its words or a synonym, in English or `language`.
 * A slip of spelling is allowed for only when nothing else is found.
 */
export function searchRules(
  packs: readonly ClausePack[],
  query: string,
  language: Language = ENGLISH,
): Found[] {
  const { reference, rest } = referenceIn(query)
  const sought = soughtIn(rest)
  if (query.trim() !== '' && !/[\p{L}\p{N}]/u.test(query)) return []
  const numbered = clausesNumbered(
    packs.flatMap(({ clauses }) => Object.keys(clauses)),
    reference,
  )
  const worded = sought.length > 0 ? clausesWith(indexFor(packs, language), sought) : null
  return packs
    .map((pack) => ({
      pack,
      clauses: Object.entries(pack.clauses).filter(
        ([id]) => numbered.includes(id) && (worded?.has(id) ?? true),
      ),
    }))
    .filter(({ clauses }) => clauses.length > 0)
}
