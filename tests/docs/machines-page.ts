import { cite, citeShort } from '../../src/rulebook/cite'
import { diagramOf, type Arrow, type Chart } from './chart'
import { lines, wideTable } from './markdown'
import { inOrder, seenWith, type Met } from './met/met'
import { OUTLINES, type Outline } from './procedures'
import { capitalised, grouped, inWords, listed } from './words'

/** The appendix is named once for all its clauses. */
function cited(clauses: string[]) {
  const ids = inOrder(new Set(clauses))
  const [first, ...more] = ids.filter((id) => cite(id) !== citeShort(id))
  const others = ids.filter((id) => cite(id) === citeShort(id)).map(cite)
  return [...(first ? [[cite(first), ...more.map(citeShort)].join(', ')] : []), ...others].join('; ')
}

/** States from which the arrows lead the same way, each with that way in words. */
function waysOf(arrows: Arrow[]) {
  const choice = ({ to, when }: Arrow) => `**${inWords(to)}** ${when}`.trim()
  const byState = grouped(arrows.map((arrow) => [arrow.from, choice(arrow)] as const))
  return grouped(byState.map(([from, choices]) => [choices.join(', '), from] as const))
}

/** An entry that moves none of the command's own states may still move another, such as that of a second pilot. */
function entryWithNextState(entry: string, takenIn: string[], chart?: Chart) {
  const all = chart?.arrows.filter((arrow) => arrow.entry === entry) ?? []
  const own = all.filter(({ from }) => takenIn.includes(from))
  const ways = waysOf(own.length > 0 ? own : all).map(([way, from]) =>
    from.join() === takenIn.join() ? `→ ${way}` : `from ${listed(from)} → ${way}`,
  )
  return ways.length > 0 ? `${inWords(entry)}: ${ways.join('; ')}` : inWords(entry)
}

function rowFor({ type, checks }: Outline['commands'][number], met: Met, chart?: Chart) {
  const takenIn = chart?.states.filter(({ takes }) => takes.includes(type)).map(({ name }) => name) ?? []
  const checked = checks.map((check) =>
    [inWords(check), cited(seenWith(met.checks, `${type}.${check}`))].filter(Boolean).join(': '),
  )
  const entries = [
    ...seenWith(met.entries, type).map((entry) => entryWithNextState(entry, takenIn, chart)),
    ...seenWith(met.entriesIfRefused, type).map(
      (entry) => `_If refused,_ ${entryWithNextState(entry, takenIn, chart)}`,
    ),
  ]
  return [
    ...(chart ? [listed(takenIn) || '_Any_'] : []),
    `**${capitalised(inWords(type))}**`,
    lines(checked) || '_None_',
    lines(entries),
  ]
}

function sectionFor({ name, chart, commands }: Outline, met: Met) {
  const heads = chart
    ? ['In state', 'Command', 'Checks and clauses', 'Entry and next state']
    : ['Command', 'Checks and clauses', 'Entry']
  const atOnce = waysOf(chart?.arrows.filter(({ entry }) => !entry) ?? []).map(([way, from]) => [
    listed(from),
    way,
  ])
  const earlier = cited(commands.flatMap(({ type }) => seenWith(met.refusals, type)))
  return [
    `## ${capitalised(inWords(name))}`,
    chart && diagramOf(chart),
    wideTable(
      heads,
      commands.map((command) => rowFor(command, met, chart)),
    ),
    atOnce.length > 0 && wideTable(['In state', 'Moves on at once to'], atOnce),
    earlier && `Refusals that come before the checks cite ${earlier}.`,
  ]
    .filter(Boolean)
    .join('\n\n')
}

/** The generated parts of docs/machines.md. */
export const machinesParts = (met: Met) => ({
  procedures: OUTLINES.map((outline) => sectionFor(outline, met)).join('\n\n'),
})
