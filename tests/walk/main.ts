// The long random run: `npm run random-run -- [RUNS] [FIRST_SEED]`.
import { randomRuns } from './random-run'

const STEPS = 200
const [runs = 1000, firstSeed = 1000] = process.argv.slice(2).map(Number)
if (![runs, firstSeed].every((number) => Number.isInteger(number) && number > 0))
  throw new Error('RUNS and FIRST_SEED are whole numbers.')

const taken = new Map<string, number>()
const found = randomRuns(firstSeed, runs, STEPS, taken)
if (found) {
  const { seed, fault, sections, pilots, story } = found
  console.log(
    [
      ...story,
      JSON.stringify(sections),
      JSON.stringify(pilots),
      `Seed ${seed}, step ${story.length}: ${fault}`,
    ].join('\n'),
  )
  process.exitCode = 1
} else
  console.log(
    `No fault in ${runs * STEPS} steps on ${runs} stations. ${taken.size} kinds of command took effect.`,
  )
