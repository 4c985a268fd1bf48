import { PACKS } from '../../src/procedures'
import { cite } from '../../src/rulebook/cite'
import { lines, table, wideTable } from './markdown'
import { clausesIn, inOrder, together, type Met, type MetByFile, type Tally } from './met/met'
import { COMMANDS, OUTLINES } from './procedures'
import { TITLES } from './titles'
import { grouped, inWords, listed } from './words'

const citing = (tally: Tally, id: string) =>
  inOrder([...tally].filter(([, seen]) => seen.has(id)).map(([name]) => name))

function howMet(met: Met, id: string) {
  const checks = COMMANDS.flatMap(({ type, checks }) =>
    checks
      .filter((check) => met.checks.get(`${type}.${check}`)?.has(id))
      .map((check) => [check, type] as const),
  )
  const early = OUTLINES.filter(({ commands }) =>
    commands.some(({ type }) => met.refusals.get(type)?.has(id)),
  )
  const papers = citing(met.papers, id)
  return [
    ...grouped(checks).map(([check, commands]) => `Check “${inWords(check)}”: ${listed(commands)}`),
    ...(early.length > 0 ? [`Refusal before the checks: ${listed(early.map(({ name }) => name))}`] : []),
    ...(papers.length > 0 ? [`Paper: ${listed(papers)}`] : []),
  ]
}

const linkTo = (path: string) =>
  `[${path
    .replace(/(\.test)?\.ts$/, '')
    .split('/')
    .slice(-2)
    .join('/')}](../${path})`
const titled = (id: string) => TITLES.filter(({ ids }) => ids.includes(id))

/** The generated parts of docs/rules.md. */
export function rulesParts(byFile: MetByFile) {
  const met = together(byFile)
  const files = inOrder(byFile.keys()).map((path) => ({ path, clauses: clausesIn(byFile.get(path)) }))
  const evidence = (id: string) => [
    lines(howMet(met, id)) || '**Not cited**',
    files.flatMap(({ path, clauses }) => (clauses.has(id) ? linkTo(path) : [])).join(', '),
  ]
  const clauses = PACKS.flatMap(({ railway, clauses }) =>
    Object.entries(clauses).map(([id, text]) => ({ id, text, railway })),
  )
  const ours = (kind: string) =>
    wideTable(
      [kind, 'What it says', 'Met by', 'In tests'],
      clauses
        .filter(({ id }) => id.startsWith(kind))
        .map(({ id, text }) => [cite(id), text, ...evidence(id)]),
    )
  const named = ({ id, railway }: (typeof clauses)[number]) =>
    clauses.some((other) => other.id !== id && cite(other.id) === cite(id))
      ? `${cite(id)}, ${railway ?? ''}`
      : cite(id)
  const all = clausesIn(met)
  const uncited = clauses.filter(({ id }) => !all.has(id))

  return {
    packs: table(
      ['Railway', 'Text', 'Amendment'],
      PACKS.flatMap(({ railway, source, amendment }) =>
        railway ? [[railway, source, amendment ?? 'Not known']] : [],
      ),
    ),
    readings: ours('Reading'),
    precautions: ours('Precaution'),
    clauses: wideTable(
      ['Clause', 'Behaviour', 'Met by', 'In tests'],
      clauses
        .filter(({ railway }) => railway)
        .map((clause) => [
          named(clause),
          titled(clause.id)
            .map(({ behaviour }) => behaviour)
            .join(' '),
          ...evidence(clause.id),
        ]),
    ),
    uncited: [
      `Of ${clauses.length} clauses, Readings and Precautions, tests met ${clauses.length - uncited.length}. These ${uncited.length} remain.`,
      wideTable(
        ['Clause', 'Described in'],
        uncited.map((clause) => [
          named(clause),
          [...new Set(titled(clause.id).map(({ path }) => linkTo(path)))].join(', '),
        ]),
      ),
    ].join('\n\n'),
  }
}
