import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { Learned } from './learned'

const work = (holds: (guard: string) => boolean) =>
  holds('home') ? (holds('whole') ? 'closed' : 'in doubt') : holds('failed') ? 'stopped' : 'running'

it('gives the answer that the work would give, and does the work once for each way through the guards', () => {
  const cases = fc.array(fc.tuple(fc.constantFrom('a', 'b'), fc.subarray(['home', 'whole', 'failed'])))
  fc.assert(
    fc.property(cases, (all) => {
      const [learned, counted, ways] = [new Learned<string>(), vi.fn(work), new Set<string>()]
      for (const [question, holding] of all) {
        const holds = (guard: string) => holding.includes(guard)
        expect(learned.answer(question, holds, counted)).toBe(work(holds))
        ways.add(question + work(holds))
      }
      expect(counted).toHaveBeenCalledTimes(ways.size)
    }),
  )
})

it('runs no guard that the work would not have run', () => {
  const learned = new Learned<string>()
  learned.answer('a', () => true, work)
  learned.answer('a', () => false, work)
  const holds = vi.fn<(guard: string) => boolean>(() => true)
  learned.answer('a', holds, work)
  expect(holds.mock.calls).toEqual([['home'], ['whole']])
})
