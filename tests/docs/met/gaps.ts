import { PACKS } from '../../../src/procedures'
import { COMMANDS } from '../procedures'
import { clausesIn, type Met } from './met'

/** What would leave the tables incomplete or untrue. */
export function gapsIn(met: Met): string[] {
  const known = new Set(PACKS.flatMap(({ clauses }) => Object.keys(clauses)))
  const checks = COMMANDS.flatMap(({ type, checks }) => checks.map((check) => `${type}.${check}`))
  return [
    ...checks.filter((check) => !met.checks.has(check)).map((check) => `No test saw ${check} refuse.`),
    ...COMMANDS.filter(({ type }) => !met.entries.has(type)).map(
      ({ type }) => `No test saw ${type} recorded.`,
    ),
    ...[...clausesIn(met)]
      .filter((id) => !known.has(id))
      .map((id) => `${id} was cited, and is in no rule pack.`),
  ]
}
