import { tidy } from '../station/typed'

/** Brackets, points, strokes and spaces are all alike, so "S.R. 6.07/1 (j)" is sr, 6, 7, 1, j. */
const partsOf = (text: string): string[] =>
  (text.toLowerCase().match(/[a-z]+|\d+/g) ?? []).map((part) => part.replace(/^0+(?=\d)/, ''))

const BOOKS: [RegExp, string][] = [
  [/\bg ?& ?s\.? ?r\b\.?/g, ''],
  [/\bs\.? ?r\.?(?= ?(?:no\.? ?)?\d|$)|\bsubsidiary rules?|स\.? ?नि\.?(?= ?\d)|सहायक नियम/g, 'sr '],
  [/\bg\.? ?r\.?(?= ?(?:no\.? ?)?\d|$)|\bgeneral rules?|सा\.? ?नि\.?(?= ?\d)|सामान्य नियम/g, 'gr '],
  [/\bb\.? ?w\.? ?m\.?/g, 'bwm '],
  [/(?:\bapp(?:endix|x)?|परिशिष्ट)[. -]*(?:xvii|17)\b/g, 'xvii'],
  [/\bno\.? ?(?=\d)/g, ''],
]

const PART = String.raw`(?:\d+|[ivx]+|[a-z]|note)(?![a-z])`
const FURTHER = String.raw`(?:[ .()/-]*${PART})*`
/** A book and what follows it, a number with a point in it, or an appendix's "B(6)". */
const REFERENCE = new RegExp(
  String.raw`\b(?:(?:sr|gr)(?![ .]*[a-z])|(?:bwm|xvii)(?![a-z])|(?:reading|precaution) ?\d+|\d+\.\d+|[ab][.(]\d+)${FURTHER}`,
)

/** Parts a query into the clause's number that it gives, if any, and its other words. */
export function referenceIn(query: string): { reference: string[]; rest: string } {
  const text = BOOKS.reduce((all, [from, to]) => all.replace(from, to), tidy(query).toLowerCase())
  return { reference: partsOf(REFERENCE.exec(text)?.[0] ?? ''), rest: text.replace(REFERENCE, ' ') }
}

const startsWith = (parts: string[], start: string[]): boolean =>
  start.every((part, index) => parts[index] === part)

/** The clauses at or under a number. One summary may cover a rule's sub-clauses, so failing those it is the nearest above. */
export function clausesNumbered(ids: string[], reference: string[]): string[] {
  const clauses = ids.map((id) => {
    const parts = partsOf(id.replace(/@.*/, ''))
    return { id, parts: parts[0] === reference[0] ? parts : parts.slice(1) }
  })
  const under = clauses.filter(({ parts }) => startsWith(parts, reference))
  const above = clauses.filter(({ parts }) => parts.length > 1 && startsWith(reference, parts))
  // Staff may say GR for an SR, and the other way about.
  const [book, ...number] = reference
  if (under.length + above.length === 0 && (book === 'gr' || book === 'sr'))
    return clausesNumbered(ids, number)
  const nearest = Math.max(...above.map(({ parts }) => parts.length))
  return (under.length > 0 ? under : above.filter(({ parts }) => parts.length === nearest)).map(
    ({ id }) => id,
  )
}
