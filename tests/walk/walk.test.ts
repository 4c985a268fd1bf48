import { expect, it } from 'vitest'
import { table } from '../docs/markdown'
import { expectPage } from '../docs/page'
import { walk, WALKS } from './walk'

it('finds, in every reachable state, no two pilots on one section or stop board, no speed too high, and a way to empty the line', async () => {
  const walks = Object.entries(WALKS).map(([line, plan]) => ({ line, ...walk(plan) }))
  for (const { line, faults, stuck } of walks)
    expect({ line, faults, stuck }).toEqual({ line, faults: [], stuck: [] })

  const total = (of: 'states' | 'steps') => walks.reduce((sum, one) => sum + one[of], 0)
  const rows = [
    ...walks.map(({ line, states, steps }) => [line, states, steps]),
    ['All', total('states'), total('steps')],
  ]
  await expectPage('docs/testing.md', { walk: table(['Line', 'States', 'Steps between them'], rows) })
})
