import type { Reporter, TestModule, Vitest } from 'vitest/node'
import { filesIn } from '../../support/files'
import { nothingMet } from './met'

/** A test that a filter leaves out is reported as skipped. */
const ranInFull = (file: TestModule) =>
  ['passed', 'failed'].includes(file.state()) &&
  file.errors().length === 0 &&
  [...file.children.allTests()].every((test) => ['passed', 'failed'].includes(test.result().state))

/** Gathers what the tests of every worker met. Only a whole run can speak for the tables in the docs. */
export default class WhatTestsMet implements Reporter {
  private rewrite = false

  onInit({ config }: Vitest) {
    this.rewrite = config.snapshotOptions.updateSnapshot === 'all'
  }

  async onTestRunEnd(files: readonly TestModule[]) {
    const byFile = new Map(
      files.filter(ranInFull).map((file) => [file.relativeModuleId, file.meta().met ?? nothingMet()]),
    )
    const all = ['src', 'tests'].flatMap((folder) => filesIn(folder, /\.test\.ts$/))
    const ran = all.filter((path) => byFile.has(path))
    if (ran.length < all.length) {
      console.log(
        `${ran.length} of ${all.length} test files ran in full, so docs/machines.md and docs/rules.md were not compared.`,
      )
      return
    }
    // Loaded late, since it brings in the whole product.
    const { comparePages } = await import('./compare')
    const faults = await comparePages(byFile, this.rewrite)
    if (faults.length > 0) process.exitCode = 1
    console.log(
      faults.join('\n') ||
        'Every check was seen to refuse, and docs/machines.md and docs/rules.md are up to date.',
    )
  }
}
