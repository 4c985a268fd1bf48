// `npm run random-run -- [RUNS] [FIRST_SEED]` is the long random run. `short` and `walk` are what `npm test` runs.
import { randomRuns, shortRun } from './random-run'
import { walk, WALKS } from './walk'

const STEPS = 200
const given = process.argv.slice(2)

function fail(...lines: string[]) {
  console.log(lines.join('\n'))
  process.exitCode = 1
}

function walkEveryLine() {
  for (const [line, plan] of Object.entries(WALKS).reverse()) {
    const { faults, stuck } = walk(plan)
    const [fault] = [...faults, ...stuck.map(() => `${stuck.length} states have no lawful way home`)]
    if (fault) return fail(`FAULT: ${line}: ${fault}`)
  }
  console.log('No fault in any state.')
}

function runAtRandom() {
  const [runs = 1000, firstSeed = 1000] = given[0] === 'short' ? [] : given.map(Number)
  if (![runs, firstSeed].every((number) => Number.isInteger(number) && number > 0))
    return fail('RUNS and FIRST_SEED are whole numbers.')
  const taken = new Map<string, number>()
  const found = given[0] === 'short' ? shortRun(taken) : randomRuns(firstSeed, runs, STEPS, taken)
  if (!found)
    return console.log(
      `No fault. ${[...taken.values()].reduce((sum, count) => sum + count)} commands of ${taken.size} kinds took effect.`,
    )
  const { seed, fault, sections, pilots, story } = found
  fail(
    ...story,
    JSON.stringify(sections),
    JSON.stringify(pilots),
    `FAULT: seed ${seed}, step ${story.length}: ${fault}`,
  )
}

if (given[0] === 'walk') walkEveryLine()
else runAtRandom()
