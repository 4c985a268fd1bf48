import type { FullResult, Reporter, TestCase } from '@playwright/test/reporter'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const SCREENS = 'src'

/** A route of an in-charge's device counts only if it was seen on one. */
function routes() {
  const files = readdirSync(SCREENS, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.tsx'),
  )
  return files.flatMap((file) =>
    [...readFileSync(join(SCREENS, file), 'utf8').matchAll(/<Route\s+path="([^"]+)"/g)].map(
      ([, path = '']) => {
        const pattern = path.replace(/\/:\w+\?/g, '(/[^/]+)?').replace(/:\w+/g, '[^/]+')
        return {
          name: `${path} (${file})`,
          seen: new RegExp(
            `^${/DeviceApp|trip|operating-in-charge|device/.test(file) ? 'device' : '\\w+'} ${pattern}$`,
          ),
        }
      },
    ),
  )
}

/** Fails a whole run in which some route was never checked for access. */
export default class EveryRoute implements Reporter {
  private readonly checked = new Set<string>()

  onTestEnd({ annotations }: TestCase) {
    for (const { type, description = '' } of annotations) if (type === 'access') this.checked.add(description)
  }

  onEnd({ status }: FullResult) {
    const wholeRun = process.argv.at(-1) === 'test'
    const missed = routes().filter(({ seen }) => ![...this.checked].some((address) => seen.test(address)))
    if (!wholeRun || missed.length === 0) return Promise.resolve({ status })
    console.error(
      `No test checked these routes for access:\n${missed.map(({ name }) => `  ${name}`).join('\n')}`,
    )
    return Promise.resolve({ status: 'failed' as const })
  }
}
