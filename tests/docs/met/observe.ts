// A check gives its clauses only when it refuses, so they are learnt by watching the tests. This module loads once in a
// worker, however many test files that runs.
import type { Case, Check, Rule } from '../../../src/kernel/rule'
import * as product from '../../../src/procedures'
import { add, nothingMet, type Met } from './met'
import { clausesOn } from './paper-clauses'

type AnyCase = Case<{ type: string }>

let met = nothingMet()
let refusalsByChecks = 0

/** All that was met since it was last taken. */
export function takeMet(): Met {
  const taken = met
  met = nothingMet()
  return taken
}

const watched =
  (name: string, check: Check<AnyCase>): Check<AnyCase> =>
  (subject) => {
    const refusal = check(subject)
    if (refusal) {
      refusalsByChecks++
      add(met.checks, `${subject.command.type}.${name}`, refusal.clauses)
    }
    return refusal
  }

// In place, because the machines hold these very objects. Two commands may share one.
const rules = Object.values(product.PROCEDURES).flatMap(
  ({ rules }) => Object.values<Rule<never>>(rules) as Rule<AnyCase>[],
)
for (const checks of new Set(rules.map((rule) => rule.checks)))
  for (const [name, check] of Object.entries(checks)) checks[name] = watched(name, check)

const { entriesFor } = product
const watchedEntriesFor: typeof entriesFor = (position, command, moment) => {
  const before = refusalsByChecks
  const outcome = entriesFor(position, command, moment)
  const { entries, refusals } = outcome
  if (refusalsByChecks === before)
    for (const { clauses } of refusals) add(met.refusals, command.type, clauses)
  for (const { fact } of entries) {
    add(refusals.length > 0 ? met.entriesIfRefused : met.entries, command.type, [fact.type])
    if ('papers' in fact) for (const paper of fact.papers) add(met.papers, paper.kind, clausesOn(paper))
  }
  return outcome
}
// Only here is a command really given: a rule's `facts` also serve previews, and the kernel refuses before any rule.
// Vitest lets an export be replaced. `vi.spyOn` would do the same, but keep every call.
Object.defineProperty(product, 'entriesFor', { value: watchedEntriesFor })
