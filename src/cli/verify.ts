import { openAsBlob } from 'node:fs'
import { stat } from 'node:fs/promises'
import { particularsOf, verifyFiles } from '../journal/format/check'
import type { Source } from '../journal/format/lines'
import { whyStopped } from '../journal/format/refused'
import type { RawEntry } from '../journal/format/row'
import { readSeal, sealSought } from '../journal/format/seal'
import { judgementOf, readKey } from '../journal/format/signer'
import { phrase, say, type Phrase } from '../messages/phrase'
import type { Reader } from '../station/typed'
import { pipeAt } from './pipe'
import { stop } from './stop'

async function sourceAt(name: string): Promise<Source> {
  const found = await stat(name).catch(() => stop(`${name} does not exist, or cannot be reached.`))
  if (found.isDirectory()) stop(`${name} is a folder. Name the backup in it.`)
  const unreadable = (): never => stop(say(phrase('file.unreadable', { name })))
  if (!found.isFile()) return pipeAt(name).catch(unreadable)
  const blob = await openAsBlob(name).catch(unreadable)
  return { name, size: found.size, slice: (start, end) => blob.slice(start, end) }
}

/** A file's own text must not reach the terminal as control codes. */
const printable = (line: Phrase): string => say(line).replace(/\p{Cc}/gu, ' ')

function digitsGiven(option: 'seal' | 'key', read: Reader<string>, typed: string): string {
  const { value, problem } = read(typed)
  return problem ? stop(`--${option} "${typed}": ${say(phrase(`${option}.malformed`))}`) : value
}

/** Prints what it finds, and resolves to whether all is well. */
export async function verify(paths: string[], seals: string[], typedKeys: string[]): Promise<boolean> {
  const sealed = new Map(
    seals.map((seal): [string, RawEntry | undefined] => [digitsGiven('seal', readSeal, seal), undefined]),
  )
  const keys = typedKeys.map((key) => digitsGiven('key', readKey, key))
  const noteSeals = (rows: RawEntry[]): void => {
    for (const row of rows) if (sealed.has(row.hash.slice(0, 12))) sealed.set(row.hash.slice(0, 12), row)
  }
  try {
    const verdict = await verifyFiles(await Promise.all(paths.map(sourceAt)), {}, noteSeals)
    const sought = [...sealed].map(([digits, row]) => sealSought(digits, row))
    const { outcome, headline, reasons } = judgementOf(verdict, { keys, seals: sought })
    const how = reasons.some(({ key }) => key === 'signer.howToCheck') ? [phrase('signer.flags')] : []
    console.log(
      [...particularsOf(verdict), ...verdict.notes, headline, ...reasons, ...how].map(printable).join('\n'),
    )
    return outcome === 'checked' || outcome === 'unchecked'
  } catch (error) {
    console.error(printable(whyStopped(error)))
    return false
  }
}
