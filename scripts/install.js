// Installs the locked dependencies when they are missing or out of date, so that a fresh clone needs one command.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'

const packagesIn = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {})
const versionAt = (path) => existsSync(path) && JSON.parse(readFileSync(path, 'utf8')).version

const locked = packagesIn('package-lock.json')
const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
const wanted = Object.keys({ ...dependencies, ...devDependencies })
const upToDate = wanted.every(
  (name) => versionAt(`node_modules/${name}/package.json`) === locked[`node_modules/${name}`]?.version,
)

if (!upToDate) {
  // A global install from a git URL passes its own settings down; the build tools must go into this folder.
  const command =
    'npm ci --include=dev --ignore-scripts --global=false --location=project --prefix . --dry-run=false'
  // Standard input and output belong to the script that follows.
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] })
  process.exit(status ?? 1)
}
