// Shows that the checks can fail: `npm run put-faults-back`. Each known fault is put back into a copy of the source, and
// the exhaustive walk and both random runs must then find it.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'

const FAULTS: Record<string, [file: string, right: string, wrong: string]> = {
  'An engine left further out holds nothing': ['holds.ts', ', ...keeps])', '])'],
  'An unused authority cannot be cancelled': ['machine.ts', "  'cancelUnused',\n", ''],
  'Pushing is forgotten at a stop board': ['formation.ts', 'return before.propulsion', "return 'leading'"],
  'Later sections are printed with the engine leading': [
    'forecast.ts',
    'return forecasts\n',
    "return forecasts.map((one, at) => (at ? certain({ ...one, propulsion: 'leading' }) : one))\n",
  ],
  'A section is not checked before a permission': ['permit.ts', '  sectionClear: line.sectionClear,\n', ''],
}

const RUNS = { 'Exhaustive walk': ['walk'], 'Short run': ['short'], 'Long run': [] }

for (const [fault, [file, right, wrong]] of Object.entries(FAULTS)) {
  const copy = mkdtempSync(join(tmpdir(), 'station-desk-fault-'))
  for (const part of ['src', 'rules', 'tests', 'package.json', 'tsconfig.json'])
    cpSync(part, join(copy, part), { recursive: true })
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction')
  const path = join(copy, 'src/procedures/pilots', file)
  const source = readFileSync(path, 'utf8')
  if (!source.includes(right)) throw new Error(`${file} no longer holds: ${right}`)
  writeFileSync(path, source.replace(right, wrong))

  console.log(fault)
  for (const [name, given] of Object.entries(RUNS)) {
    const { stdout } = spawnSync(process.execPath, ['--import', 'tsx', 'tests/walk/main.ts', ...given], {
      cwd: copy,
      encoding: 'utf8',
    })
    const found = /^FAULT: (.*)/m.exec(stdout)?.[1]
    console.log(`  ${name}: ${found ?? 'NOT FOUND'}`)
    if (!found) process.exitCode = 1
  }
  rmSync(copy, { recursive: true })
}
