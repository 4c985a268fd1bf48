import type { JSONReport, JSONReportSuite } from '@playwright/test/reporter'
import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'

const idsIn = ({ specs, suites = [] }: JSONReportSuite): string[] => [
  ...specs.map(({ id }) => id),
  ...suites.flatMap(idsIn),
]

/** A reporter is shown only the tests that the flags left, so Playwright is asked afresh. This starts no browser. */
export function allTests(): string[] {
  const cli = createRequire(import.meta.url).resolve('@playwright/test/cli')
  // These would send the list to a file.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !name.startsWith('PLAYWRIGHT_JSON_')),
  )
  const listed = execFileSync(process.execPath, [cli, 'test', '--list', '--reporter=json'], {
    encoding: 'utf8',
    env,
  })
  return (JSON.parse(listed) as JSONReport).suites.flatMap(idsIn)
}
