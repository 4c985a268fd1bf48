import { openAsBlob } from 'node:fs'
import { stat } from 'node:fs/promises'
import type { Source } from '../journal/format/chunks'
import { inEnglish, phrase } from '../messages/phrase'
import type { Reader } from '../station/typed'
import { pipeAt } from './pipe'
import { stop } from './stop'

export async function sourceAt(name: string): Promise<Source> {
  const found = await stat(name).catch(() => stop(`${name} does not exist, or cannot be reached.`))
  if (found.isDirectory()) stop(`${name} is a folder. Name the backup in it.`)
  const unreadable = (): never => stop(inEnglish(phrase('file.unreadable', { name })))
  if (!found.isFile()) return pipeAt(name).catch(unreadable)
  const blob = await openAsBlob(name).catch(unreadable)
  return { name, size: found.size, slice: (start, end) => blob.slice(start, end) }
}

/** A file's own text must not reach the terminal as control codes. */
export const printable = (line: string): string => line.replace(/\p{Cc}/gu, ' ')

export function digitsGiven(option: 'seal' | 'key', read: Reader<string>, typed: string): string {
  const { value, problem } = read(typed)
  return problem ? stop(`--${option} "${typed}": ${inEnglish(phrase(`${option}.malformed`))}`) : value
}
