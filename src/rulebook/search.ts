import { tidy } from '../station/typed'
import { cite, sourceOf } from './cite'
import { forReader } from './read-pack'
import type { ClausePack } from './schema'

export interface Found {
  pack: ClausePack
  clauses: [id: string, summary: string][]
}

/** Brackets, points and strokes are all alike, so "4.12(2)", "4.12.2" and "6.07/1 j" find their clauses. */
const plain = (text: string): string =>
  tidy(text)
    .toLowerCase()
    .replace(/push-?back/g, 'push back')
    .replace(/\b(gr|sr|bwm)(?=\d)/g, '$1 ')
    .replace(/[.()/-]+/g, '.')

/** The clauses that have every word of the query, in their number, their summary in either language or their book's name. */
export function searchRules(packs: readonly ClausePack[], query: string): Found[] {
  const words = plain(query)
    .split(' ')
    .map((word) => word.replace(/^\.|\.$/g, ''))
    .filter(Boolean)
  return packs
    .map((pack) => ({
      pack,
      clauses: Object.entries(forReader(pack).clauses).filter(([id, summary]) => {
        const own = plain(`${cite(id)} ${summary} ${pack.clauses[id] ?? ''}`)
        // A book's title holds rule numbers too, which would match every clause in it.
        return words.every(
          (word) => own.includes(word) || (!/\d/.test(word) && plain(sourceOf(pack)).includes(word)),
        )
      }),
    }))
    .filter(({ clauses }) => clauses.length > 0)
}
