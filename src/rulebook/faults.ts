import type { ClausePack } from './schema'

const CITING = ['clause', 'exemptBy']

/** What the shape of a pack cannot show: a clause cited but absent, an id or a clause defined twice, a figure misnamed. */
export function faultsOf(packs: readonly ClausePack[]): string[] {
  const defined = packs.flatMap(({ clauses }) => Object.keys(clauses))
  const cited: unknown[] = []
  JSON.stringify(packs, (key, value: unknown) => {
    if (CITING.includes(key)) cited.push(value)
    if (key === 'cites' || (key === 'clauses' && Array.isArray(value)))
      cited.push(...Object.values<unknown>({ ...(value as object) }))
    return value
  })
  const unfilled = JSON.stringify(packs).match(/\{[\w.]*(?:Kmph|Metres|Masts|\.\w+)\}/g) ?? []
  const ids = packs.map(({ id }) => id)
  return [
    ...ids.filter((id, index) => ids.indexOf(id) < index).map((id) => `Two packs have the id ${id}`),
    ...defined.filter((id, index) => defined.indexOf(id) < index).map((id) => `${id} is in two packs`),
    ...cited
      .map(String)
      .filter((id) => !defined.includes(id))
      .map((id) => `${id} is cited, but is in no pack`),
    ...unfilled.map((blank) => `${blank} names no figure of its pack`),
  ]
}
