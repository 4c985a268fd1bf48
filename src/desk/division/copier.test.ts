import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { phrase } from '../../messages/phrase'
import { Copier, HEARTBEAT_MS } from './copier'
import { BATCH_BYTES, type Step } from './copy'
import { Setback, unanswered } from './setback'

beforeEach(() => void vi.useFakeTimers({ now: 0 }))
afterEach(() => void vi.useRealTimers())

/** Each step takes a second, and is `done` once these have run out. */
function copying(steps: Step[], random = 1) {
  const [seconds, sizes]: [number[], number[]] = [[], []]
  const copier = new Copier(
    (bytes) => {
      seconds.push(Math.round(Date.now() / 1000))
      sizes.push(bytes)
      return new Promise((resolve) => setTimeout(resolve, 1000, steps.shift() ?? 'done'))
    },
    () => random,
  )
  copier.nudge()
  return { copier, seconds, sizes }
}
const pass = (seconds: number) => vi.advanceTimersByTimeAsync(seconds * 1000)

it('goes on while there is more, and then sends a heartbeat', async () => {
  const { seconds } = copying(['more', 'more'])
  await pass(300)
  expect(seconds).toEqual([0, 1, 2, 3 + HEARTBEAT_MS / 1000])
})

it('takes any number of nudges during a step as one more step', async () => {
  const { copier, seconds } = copying([])
  copier.nudge()
  copier.nudge()
  await pass(60)
  expect(seconds).toEqual([0, 1])
})

it('waits twice as long after each setback, up to the heartbeat, with smaller batches', async () => {
  const { seconds, sizes } = copying(Array.from({ length: 8 }, () => unanswered()))
  await pass(800)
  expect(seconds.slice(1).map((at, index) => at - (seconds[index] ?? 0) - 1)).toEqual([
    4, 8, 16, 32, 64, 128, 240, 240,
  ])
  expect([sizes[0], sizes[1], sizes.at(-1)]).toEqual([BATCH_BYTES, BATCH_BYTES / 2, 30_000])
})

it('may come back in half the time, by chance', async () => {
  const { seconds } = copying([unanswered()], 0)
  await pass(10)
  expect(seconds).toEqual([0, 3])
})

it('tries at once when nudged, unless the server has said to wait', async () => {
  const { copier, seconds } = copying([unanswered(), unanswered(60_000)])
  for (let count = 0; count < 30; count++) {
    await pass(2)
    copier.nudge()
  }
  await pass(20)
  expect(seconds).toEqual([0, 2, 3 + 60 + 4])
})

it('asks only as often as the heartbeat after a refusal, and never once it is stopped', async () => {
  const { copier, seconds } = copying([new Setback(phrase('division.refused.revoked'))])
  await pass(241.5)
  copier.stop()
  copier.nudge()
  await pass(1000)
  expect(seconds).toEqual([0, 241])
})
