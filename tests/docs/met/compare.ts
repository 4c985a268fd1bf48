import { readFileSync, writeFileSync } from 'node:fs'
import { machinesParts } from '../machines-page'
import { pageWith } from '../markdown'
import { rulesParts } from '../rules-page'
import { gapsIn } from './gaps'
import { together, type MetByFile } from './met'

/** Holds the pages against what a whole run met, or rewrites them. Returns what is wrong. */
export async function comparePages(byFile: MetByFile, rewrite: boolean): Promise<string[]> {
  const met = together(byFile)
  const faults = gapsIn(met)
  const pages = { 'docs/machines.md': machinesParts(met), 'docs/rules.md': rulesParts(byFile) }
  for (const [path, parts] of Object.entries(pages)) {
    const [written, wanted] = [readFileSync(path, 'utf8'), await pageWith(path, parts)]
    if (written === wanted) continue
    if (rewrite) writeFileSync(path, wanted)
    else faults.push(`${path} is stale: run \`npm run docs\`. ${firstDifference(written, wanted)}`)
  }
  return faults
}

function firstDifference(written: string, wanted: string) {
  const [has, needs] = [written.split('\n'), wanted.split('\n')]
  const at = needs.findIndex((line, index) => line !== has[index])
  return `Line ${at + 1} is:\n  ${has[at] ?? ''}\nand should be:\n  ${needs[at] ?? ''}`
}
