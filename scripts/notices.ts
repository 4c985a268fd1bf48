import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Plugin } from 'vite'
import { NOTICE_RULE, NOTICES_FILE } from '../src/app/about/notices-file.ts'

interface Manifest {
  name: string
  version: string
  license?: string
  author?: string | { name: string }
  dependencies?: Record<string, string>
}

const read = (...path: string[]): string => readFileSync(join(...path), 'utf8').replaceAll('\r\n', '\n')
const manifestIn = (folder: string) => JSON.parse(read(folder, 'package.json')) as Manifest
const packageOf = (module: string) =>
  /^\0?(.*node_modules\/(?:@[^/]+\/)?[^/]+)\//.exec(module.replaceAll('\\', '/'))?.[1]

function withDependencies(name: string): string[] {
  const folder = join('node_modules', name)
  return [folder, ...Object.keys(manifestIn(folder).dependencies ?? {}).flatMap(withDependencies)]
}

function inReadme(folder: string, heading: string): string[] {
  const readme = existsSync(join(folder, 'README.md')) ? read(folder, 'README.md') : ''
  const section = readme.split(/^#+ /m).find((text) => new RegExp(`^${heading}\\s*\\n`, 'i').test(text))
  return section ? [section] : []
}

/** A README may hold the licence in place of a file, or list what the package has itself compiled in. */
function termsIn(folder: string): string {
  const { name, license, author } = manifestIn(folder)
  if (!license) throw new Error(`${name} is bundled, and states no licence.`)
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)\b/i.test(file))
  const by = typeof author === 'object' ? author.name : author?.replace(/\s*[<(].*/, '')
  const texts =
    files.length > 0
      ? [...files.sort().map((file) => read(folder, file)), ...inReadme(folder, 'Licenses')]
      : [`By ${by ?? 'its authors'}, under ${license}.`, ...inReadme(folder, 'Licen[cs]e')]
  return texts.map((text) => text.trim()).join('\n\n')
}

/** Packages with the same terms share one copy of them. */
function noticesOf(folders: string[]): string {
  const namesByTerms = new Map<string, Set<string>>()
  for (const folder of folders) {
    const [{ name, version, license = '' }, terms] = [manifestIn(folder), termsIn(folder)]
    namesByTerms.set(
      terms,
      (namesByTerms.get(terms) ?? new Set<string>()).add(`${name} ${version} (${license})`),
    )
  }
  return [...namesByTerms]
    .map(([terms, names]) => `${[...names].sort().join(', ')}\n\n${terms}\n`)
    .sort()
    .join(NOTICE_RULE)
}

/** Writes the notices of every package that is in the bundle. `builtApart` are those of the service worker. */
export function notices(builtApart: string[] = []): Plugin {
  return {
    name: 'notices',
    apply: 'build',
    generateBundle(_, bundle) {
      const modules = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' ? file.moduleIds : file.originalFileNames,
      )
      const folders = [
        ...modules.flatMap((id) => packageOf(id) ?? []),
        ...builtApart.flatMap(withDependencies),
      ]
      this.emitFile({ type: 'asset', fileName: NOTICES_FILE, source: noticesOf([...new Set(folders)]) })
    },
  }
}
