import type { FullResult, Reporter, TestCase } from '@playwright/test/reporter'
import { allTests } from './all-tests'
import { allRoutes, verdictOn } from './routes'

/** Fails a whole run in which some route was never checked for access. */
export default class EveryRoute implements Reporter {
  private readonly ran = new Set<string>()
  private readonly checked = new Set<string>()

  onTestEnd(test: TestCase) {
    // A test that skips itself has had its turn. One cut off by `--max-failures` has not.
    if (test.outcome() !== 'skipped' || test.expectedStatus === 'skipped') this.ran.add(test.id)
    for (const { type, description = '' } of test.annotations)
      if (type === 'access') this.checked.add(description)
  }

  onEnd({ status }: FullResult) {
    // As when the tests are only listed, which `allTests` itself asks for.
    if (this.ran.size === 0) return Promise.resolve({ status })
    const { failed, says } = verdictOn(allRoutes(), {
      all: allTests(),
      ran: this.ran,
      checked: [...this.checked],
    })
    console.error(says)
    return Promise.resolve({ status: failed ? ('failed' as const) : status })
  }

  printsToStdio() {
    return false
  }
}
