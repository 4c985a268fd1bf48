import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { Plugin } from 'vite'

const ID = 'virtual:packed-hindi'

type Texts = Record<string, string>

function gathered(part: string): Texts {
  const folder = join('src/languages/hi', part)
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.json'))
    .sort()
    .reduce<Texts>(
      (all, path) => ({ ...all, ...(JSON.parse(readFileSync(join(folder, path), 'utf8')) as Texts) }),
      {},
    )
}

const gatherHindi = (): { messages: Texts; rules: Texts } => ({
  messages: gathered('messages'),
  rules: JSON.parse(readFileSync('src/languages/hi/rules.json', 'utf8')) as Texts,
})

/** Devanagari takes three bytes a letter, and every tablet keeps this file. Packed, it is a fifth of the size. */
export function packHindi(): Plugin {
  return {
    name: 'pack-hindi',
    resolveId: (id) => (id === ID ? `\0${ID}` : null),
    load(id) {
      if (id !== `\0${ID}`) return null
      const source = gzipSync(JSON.stringify(gatherHindi()), { level: 9 })
      if (this.environment.mode !== 'build')
        return `export default 'data:;base64,${source.toString('base64')}'`
      // Not `.gz`, which some hosts would unpack on the way.
      return `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name: 'hindi.bin', source })}`
    },
  }
}
