import { decoderFor, nestedBeyond } from '../../exchange/text-file'
import { phrase } from '../../messages/phrase'
import { BACKUP_LIMITS } from './backup'
import { advance, type Job } from './job'
import { Refused } from './refused'

/** A browser's File is one, and so is a file opened by the command. */
export interface Source {
  name: string
  /** 0 for a pipe, whose size is not known. */
  size: number
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> }
}

export interface Line {
  /** As an editor counts them, blank lines included. */
  number: number
  text: string
}

const CHUNK_BYTES = 1 << 20

async function bytesOf(source: Source, start: number): Promise<Uint8Array> {
  try {
    return new Uint8Array(await source.slice(start, start + CHUNK_BYTES).arrayBuffer())
  } catch {
    throw new Refused(phrase('file.unreadable', { name: source.name }))
  }
}

/** Far quicker than following the nesting, and few lines have enough brackets to be too deep. */
function opensMoreThan(text: string, most: number): boolean {
  let count = 0
  for (const bracket of '{[')
    for (let at = text.indexOf(bracket); at >= 0 && count <= most; at = text.indexOf(bracket, at + 1)) count++
  return count > most
}

/** The lines that are not blank, a megabyte at a time, however the file was saved. */
export async function* linesOf(source: Source, job: Job = {}): AsyncGenerator<Line[]> {
  const { name, size } = source
  const { bytes: mostBytes, lineCharacters, setupLineCharacters, depth } = BACKUP_LIMITS
  const checkLength = (text: string, line: number): void => {
    if (text.length <= lineCharacters) return
    const limit = text.slice(0, 1000).includes('"type":"setupChanged"') ? setupLineCharacters : lineCharacters
    if (text.length > limit) throw new Refused(phrase('file.longLine', { name, line, limit }))
  }
  let decoder: TextDecoder | undefined
  let [rest, number] = ['', 0]

  for (let [start, more] = [0, true]; more; start += CHUNK_BYTES) {
    if (Math.max(size, start) > mostBytes)
      throw new Refused(phrase('file.tooLarge', { name, megabytes: mostBytes / 1e6 }))
    const bytes = await bytesOf(source, start)
    more = bytes.length === CHUNK_BYTES
    decoder ??= decoderFor(bytes)
    // A CR at the very end may be half of a CRLF, so it waits for the next chunk.
    const texts = (rest + decoder.decode(bytes, { stream: more })).split(/\r\n|\n|\r(?!$)/)
    rest = more ? (texts.pop() ?? '') : ''

    const lines: Line[] = []
    for (const whole of texts) {
      const line = ++number
      const text = whole.trim()
      checkLength(text, line)
      if (text.startsWith('{') && opensMoreThan(text, depth) && nestedBeyond(text, depth))
        throw new Refused(phrase('file.tooDeep', { name, line, limit: depth }))
      if (text !== '') lines.push({ number: line, text })
    }
    checkLength(rest, number + 1)
    if (lines.length > 0) yield lines
    advance(job, (start + CHUNK_BYTES) / size)
  }
}
