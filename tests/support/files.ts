import { readdirSync } from 'node:fs'
import { posix } from 'node:path'

/** In a fixed order, and with forward slashes on any system. */
export const filesIn = (folder: string, named: RegExp) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => posix.join(folder, path.replaceAll('\\', '/')))
    .filter((path) => named.test(path))
    .sort()
