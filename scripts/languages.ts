import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { Plugin } from 'vite'
import * as z from 'zod'
import { PLACES, type Listed } from '../src/languages/listing.ts'

const ID = 'virtual:languages'

const about = z.strictObject({
  name: z.string().min(1),
  tag: z.string().refine((tag) => Intl.PluralRules.supportedLocalesOf(tag).length > 0, 'No plural rules'),
  offered: z.array(z.enum(PLACES)).min(1),
  machineTranslated: z.boolean(),
  wasPrecached: z.boolean().default(false),
  /** Its files are in `node_modules`, by weight. */
  font: z.strictObject({ family: z.string(), files: z.record(z.string(), z.string()) }).optional(),
})
const texts = z.record(z.string(), z.string())
type Texts = z.infer<typeof texts>

function read<Value>(path: string, schema: z.ZodType<Value>): Value {
  try {
    return schema.parse(JSON.parse(readFileSync(path, 'utf8')))
  } catch (cause) {
    throw new Error(`${path}: ${cause instanceof z.ZodError ? z.prettifyError(cause) : String(cause)}`, {
      cause,
    })
  }
}

export type Folder = z.infer<typeof about> & { id: string; messages: Texts; rules: Texts }

/** Every folder is a language. */
export function readLanguages(root = 'src/languages'): Folder[] {
  const folders = readdirSync(root, { withFileTypes: true }).filter((one) => one.isDirectory())
  return folders.map(({ name: id }) => {
    const messages = readdirSync(join(root, id, 'messages'), { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.json'))
      .sort()
      .flatMap((path) => Object.entries(read(join(root, id, 'messages', path), texts)))
    const rules = join(root, id, 'rules.json')
    return {
      id,
      ...read(join(root, id, 'language.json'), about),
      messages: Object.fromEntries(messages),
      rules: existsSync(rules) ? read(rules, texts) : {},
    }
  })
}

interface Packed {
  list: Listed[]
  files: { fileName: string; source: Buffer; originalFileName?: string }[]
}

export function packLanguages(folders: Folder[]): Packed {
  const files: Packed['files'] = []
  const list = folders.map(({ messages, rules, font, ...listed }): Listed => {
    function add(extension: string, source: Buffer, originalFileName?: string): string {
      const hash = createHash('sha256').update(source).digest('hex').slice(0, 12)
      const fileName = `languages/${listed.id}/${hash}.${extension}`
      files.push({ fileName, source, originalFileName })
      return fileName
    }
    return {
      ...listed,
      englishName:
        new Intl.DisplayNames('en', { type: 'language' }).of(new Intl.Locale(listed.tag).language) ?? '',
      // Indian scripts take three bytes a letter, and pack to a fifth. Not `.gz`, which some hosts would unpack on the way.
      texts: add('bin', gzipSync(JSON.stringify({ messages, rules }), { level: 9 })),
      fonts: Object.entries(font?.files ?? {}).map(([weight, path]) => ({
        family: font?.family ?? '',
        weight,
        file: add('woff2', readFileSync(`node_modules/${path}`), `node_modules/${path}`),
      })),
    }
  })
  return { list, files }
}

let packed: Packed | undefined
const pack = (): Packed => (packed ??= packLanguages(readLanguages()))

/** Gives the page and the service worker the list of languages. */
export const languageList = (): Plugin => ({
  name: 'language-list',
  resolveId: (id) => (id === ID ? `\0${ID}` : null),
  load: (id) => (id === `\0${ID}` ? `export default ${JSON.stringify(pack().list)}` : null),
})

/** Puts their files beside the app. */
export const languageFiles = (): Plugin => ({
  name: 'language-files',
  generateBundle() {
    for (const file of pack().files) this.emitFile({ type: 'asset', ...file })
  },
  configureServer: ({ middlewares }) =>
    void middlewares.use(({ originalUrl }, response, next) => {
      const file = pack().files.find(({ fileName }) => originalUrl === `/${fileName}`)
      if (file) response.end(file.source)
      else next()
    }),
})
