// While installing globally from a git URL, npm links its temporary clone into the global folder, unpacks the
// package through that link, and then deletes the clone (npm/cli#6984). This puts a real folder in the link's place,
// with the dependencies that the link had displaced.
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs'
import { basename, join } from 'node:path'

const { npm_config_global_prefix: prefix, npm_package_name: name, _PACOTE_NO_PREPARE_: nested } = process.env
const here = realpathSync('.')

// The nested run comes first, and still needs the link.
if (prefix && name && !nested && basename(here).startsWith('git-clone')) {
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name)
  if (existsSync(installed) && realpathSync(installed) === here) {
    unlinkSync(installed)
    mkdirSync(installed)
    for (const [path, { dev }] of Object.entries(
      JSON.parse(readFileSync('package-lock.json', 'utf8')).packages,
    ))
      if (path && !dev && existsSync(path)) cpSync(path, join(installed, path), { recursive: true })
  }
}
