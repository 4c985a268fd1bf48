import type { Database } from '../../../journal/dexie/database'
import { findEntry, type FoundEntry } from '../../../journal/dexie/journal'
import type { Edition } from '../edition'
import { editionIn } from '../evolve'

/** Null if its entry is lost or altered, so that nobody is shown a wording that was never the rule. */
export async function readEdition(database: Database, number: number): Promise<Edition | null> {
  const entry = await findEntry(database, number)
  return (entry?.asSealed && editionIn(entry.fact)) || null
}

/** The entries about the rules, newest first. `whole` says that they reach back to the first edition. */
export async function readHistory(
  database: Database,
  latest: number,
): Promise<{ entries: FoundEntry[]; whole: boolean }> {
  const entries: FoundEntry[] = []
  for (let number = latest; ;) {
    const entry = await findEntry(database, number)
    if (!entry?.asSealed) return { entries, whole: false }
    entries.push(entry)
    const { fact } = entry
    const previous = fact.type === 'rulesChanged' || fact.type === 'rulesSigned' ? fact.previous : null
    if (previous === null || previous >= number) return { entries, whole: previous === null }
    number = previous
  }
}
