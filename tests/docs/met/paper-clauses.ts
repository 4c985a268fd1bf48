import { PACKS } from '../../../src/procedures'
import { cite } from '../../../src/rulebook/cite'

const citations = PACKS.flatMap(({ clauses }) => Object.keys(clauses)).map((id) => ({
  id,
  // "Reading 1" is not cited by "Reading 13", nor "I(11)" by "I(11)(iv)".
  written: new RegExp(`${cite(id).replace(/[.()]/g, '\\$&')}(?![\\d(]|\\.\\d)`),
}))

// The walks print the same few notes many thousand times.
const inNotes = new Map<string, string[]>()

function citedInNote(note: string) {
  const ids = inNotes.get(note) ?? citations.filter(({ written }) => written.test(note)).map(({ id }) => id)
  inNotes.set(note, ids)
  return ids
}

/** A paper cites a clause by its id, in a `clause` or `clauses` at any depth, or in the words of its `notes`. */
export function clausesOn(part: unknown, key = '', found: string[] = []): string[] {
  if (typeof part === 'string') {
    if (key === 'clause' || key === 'clauses') found.push(part)
    if (key === 'notes') found.push(...citedInNote(part))
  } else if (Array.isArray(part)) for (const item of part) clausesOn(item, key, found)
  else if (typeof part === 'object' && part !== null)
    for (const [name, value] of Object.entries(part)) clausesOn(value, name, found)
  return found
}
