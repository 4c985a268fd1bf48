import { expect, it } from 'vitest'
import { OFFERS } from './every-command'
import { shortRun } from './random-run'

it('gives no section twice, no speed too high and strands nobody, over seeded runs of every command', () => {
  const taken = new Map<string, number>()
  expect(shortRun(taken)).toBeNull()
  expect(Object.keys(OFFERS).filter((type) => !taken.has(type))).toEqual([])
})
