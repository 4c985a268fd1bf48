import { openAsBlob } from 'node:fs'
import { readFile, stat } from 'node:fs/promises'
import { longFingerprintOf } from '../exchange/keys'
import { particularsOf, verifyFiles } from '../journal/backup/check'
import type { Source } from '../journal/backup/lines'
import { whyStopped } from '../journal/refused'
import type { RawEntry } from '../journal/row'
import { digitsOf, readSeal, sealSought } from '../journal/seal'
import { phrase, say, type Phrase } from '../messages/phrase'
import { stop } from './stop'

async function sourceAt(name: string): Promise<Source> {
  const found = await stat(name).catch(() => stop(`${name} does not exist, or cannot be reached.`))
  if (found.isDirectory()) stop(`${name} is a folder. Name the backup in it.`)
  // A pipe has no size, and can be read only once.
  const blob = await (
    found.isFile() ? openAsBlob(name) : readFile(name).then((bytes) => new Blob([bytes]))
  ).catch(() => stop(say(phrase('file.unreadable', { name }))))
  return {
    name,
    size: found.isFile() ? found.size : blob.size,
    slice: (start, end) => blob.slice(start, end),
  }
}

/** A file's own text must not reach the terminal as control codes. */
const printable = (line: Phrase): string => say(line).replace(/\p{Cc}/gu, ' ')

function digitsOfSeal(typed: string): string {
  const { value, problem } = readSeal(typed)
  return problem ? stop(`--seal "${typed}": ${say(phrase('seal.malformed'))}`) : value
}

/** Prints what it finds, and resolves to whether all is well. */
export async function verify(paths: string[], seals: string[], key: string | undefined): Promise<boolean> {
  const sealed = new Map(seals.map((seal): [string, RawEntry | undefined] => [digitsOfSeal(seal), undefined]))
  if (key !== undefined && !/^[\da-f]{20}$/.test(digitsOf(key)))
    stop(`--key "${key}": a key is 20 digits and letters A to F, as on the tablet's Verify screen.`)
  const noteSeals = (rows: RawEntry[]): void => {
    for (const row of rows) if (sealed.has(row.hash.slice(0, 12))) sealed.set(row.hash.slice(0, 12), row)
  }
  try {
    const verdict = await verifyFiles(await Promise.all(paths.map(sourceAt)), {}, noteSeals)
    const { findings, notes, header } = verdict
    const sought = [...sealed].map(([digits, row]) => sealSought(digits, row))
    const otherKey = key !== undefined && digitsOf(key) !== digitsOf(longFingerprintOf(header.key))
    const lines = [
      ...particularsOf(verdict),
      ...notes,
      phrase(findings.length === 0 ? 'backup.whole' : 'backup.notWhole'),
      ...findings,
      ...sought.map(({ text }) => text),
      ...(otherKey ? [phrase('key.differs', { key })] : []),
    ]
    console.log(lines.map(printable).join('\n'))
    return findings.length === 0 && sought.every(({ intact }) => intact) && !otherKey
  } catch (error) {
    console.error(printable(whyStopped(error)))
    return false
  }
}
