import { describe, expect, it } from 'vitest'
import { runDrills } from './adapter'
import mishaps from './mishaps.json'
import pilots from './pilots.json'
import pushBack from './push-back.json'
import sidings from './sidings.json'
import signals from './signals.json'
import slips from './slips.json'
import track from './track.json'
import typed from './typed.json'

interface DrillFile {
  station: unknown
  drills: {
    name: string
    steps: { do: string; expect?: { clause?: string[] } & Record<string, unknown> }[]
  }[]
}

describe.each<[string, DrillFile]>([
  ['pilots', pilots],
  ['sidings', sidings],
  ['mishaps', mishaps],
  ['slips', slips],
  ['push-back', pushBack],
  ['signals', signals],
  ['track', track],
  ['typed', typed],
])('%s', (_, { station, drills }) => {
  it.each(drills)('$name', ({ steps }) => {
    const [outcomes = []] = runDrills({ station, drills: [{ steps }] })
    for (const [index, step] of steps.entries()) {
      const { clause, ...fields } = { accepted: true, ...step.expect }
      const outcome = outcomes[index] ?? {}
      const where = `step ${index + 1}, ${step.do}`
      for (const [field, value] of Object.entries<unknown>(fields))
        if (field === 'caution' && typeof value === 'object' && value)
          expect(outcome.caution, where).toMatchObject(value)
        else expect(outcome[field] ?? null, `${where}: ${field}`).toEqual(value)
      const cited = (outcome.clauses ?? []) as string[]
      if (clause)
        expect(
          cited.some((id) => clause.some((parent) => `${id}.`.startsWith(`${parent}.`))),
          `${where}: ${cited.join()}`,
        ).toBe(true)
    }
  })
})
