import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { Plugin, Rolldown } from 'vite'

const BUDGET = { beforeBoardBytes: 220_000, precacheBytes: 3_000_000 } as const

type Bundle = Rolldown.OutputBundle

/** The entry, and all that it imports. */
function beforeBoard(bundle: Bundle): Rolldown.OutputChunk[] {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk')
  const needed = new Set(chunks.filter(({ isEntry }) => isEntry))
  for (const { imports } of needed)
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) needed.add(chunk)
  return [...needed]
}

/** Messages that the board's code names, and that would not have been loaded when it first shows. */
function messagesMissing(bundle: Bundle): string[] {
  const first = beforeBoard(bundle)
    .map(({ code }) => code)
    .join()
  const all = Object.values(bundle)
    .flatMap((file) => (file.type === 'chunk' ? file.code : []))
    .join()
  const keys = new Set([...all.matchAll(/"([a-zA-Z]+\.[\w.-]+)":`/g)].map(([, key = '']) => key))
  if (keys.size === 0) throw new Error('The messages could not be read from the bundle.')
  const families = [...first.matchAll(/`([a-zA-Z]+\.[\w.]*)\$\{/g)].map(([, start = '']) => start)
  const isNamed = (key: string): boolean =>
    first.includes(`\`${key}\``) || families.some((start) => key.startsWith(start))
  return [...keys].filter((key) => isNamed(key) && !first.includes(`"${key}":`))
}

function precacheBytes(folder: string): number {
  const worker = readFileSync(join(folder, 'service-worker.js'), 'utf8')
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) =>
    file.replaceAll('\\', '/'),
  )
  const cached = files.filter((file) => worker.includes(`"url":"${file}"`))
  if (!cached.includes('index.html'))
    throw new Error('The precache could not be read from the service worker.')
  return cached.reduce((sum, file) => sum + statSync(join(folder, file)).size, 0)
}

/** Fails the build when it is over budget. */
export function budget(): Plugin {
  const sizes = { beforeBoardBytes: 0, precacheBytes: 0 }
  let folder = ''
  return {
    name: 'budget',
    apply: 'build',
    configResolved: ({ root, build }) => void (folder = resolve(root, build.outDir)),
    writeBundle(_, bundle) {
      const missing = messagesMissing(bundle)
      if (missing.length > 0)
        throw new Error(`The board needs these messages in an on-board.ts: ${missing.join(', ')}`)
      const scripts = [
        readFileSync(join(folder, 'before-start.js')),
        ...beforeBoard(bundle).map(({ code }) => code),
      ]
      sizes.beforeBoardBytes = scripts.reduce((sum, code) => sum + gzipSync(code).length, 0)
    },
    closeBundle: {
      order: 'post',
      handler(error) {
        if (error) return
        sizes.precacheBytes = precacheBytes(folder)
        const report = `JavaScript before the board: ${sizes.beforeBoardBytes} of ${BUDGET.beforeBoardBytes} bytes, gzipped. Precache: ${sizes.precacheBytes} of ${BUDGET.precacheBytes} bytes.`
        if (sizes.beforeBoardBytes > BUDGET.beforeBoardBytes || sizes.precacheBytes > BUDGET.precacheBytes)
          throw new Error(`Over budget. ${report}`)
        console.error(report)
      },
    },
  }
}
