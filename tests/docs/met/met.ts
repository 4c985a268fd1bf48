/** What tests met. Each tally gives, for a name, all that was seen with it. */
export interface Met {
  /** By `command.check`: the clauses that it cited. A check that refused is here even if it cited none. */
  checks: Tally
  /** By command: the clauses of a refusal that came before its checks, such as one out of turn. */
  refusals: Tally
  /** By kind of paper: the clauses that it cited. */
  papers: Tally
  /** By command: the types of entry that it made. */
  entries: Tally
  entriesIfRefused: Tally
}
export type Tally = Map<string, Set<string>>

/** By the path of the test file. */
export type MetByFile = ReadonlyMap<string, Met>

declare module 'vitest' {
  interface TaskMeta {
    met?: Met
  }
}

export const nothingMet = (): Met => ({
  checks: new Map(),
  refusals: new Map(),
  papers: new Map(),
  entries: new Map(),
  entriesIfRefused: new Map(),
})

export function add(tally: Tally, name: string, seen: Iterable<string>) {
  let all = tally.get(name)
  if (!all) tally.set(name, (all = new Set()))
  for (const one of seen) all.add(one)
}

export function together(byFile: MetByFile): Met {
  const all = nothingMet()
  for (const met of byFile.values())
    for (const part of Object.keys(all) as (keyof Met)[])
      for (const [name, seen] of met[part]) add(all[part], name, seen)
  return all
}

export const clausesIn = ({ checks, refusals, papers }: Met = nothingMet()) =>
  new Set([checks, refusals, papers].flatMap((tally) => [...tally.values()].flatMap((seen) => [...seen])))

/** So that the order in which tests ran makes no difference. */
export const inOrder = (names: Iterable<string>) =>
  [...names].sort(new Intl.Collator('en', { numeric: true }).compare)

export const seenWith = (tally: Tally, name: string) => inOrder(tally.get(name) ?? [])
