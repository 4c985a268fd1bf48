import { decoderFor, nestedBeyond } from '../../exchange/text-file'
import { phrase } from '../../messages/phrase'
import { BACKUP_LIMITS } from './backup'
import { chunksOf, type Source } from './chunks'
import { advance, type Job } from './job'
import { Refused } from './refused'

export interface Line {
  /** As an editor counts them, blank lines included. */
  number: number
  text: string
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
  const { lineCharacters, setupLineCharacters, depth } = BACKUP_LIMITS
  const checkLength = (text: string, line: number): void => {
    if (text.length <= lineCharacters) return
    const limit = text.slice(0, 1000).includes('"type":"setupChanged"') ? setupLineCharacters : lineCharacters
    if (text.length > limit) throw new Refused(phrase('file.longLine', { name, line, limit }))
  }
  let decoder: TextDecoder | undefined
  let [rest, number] = ['', 0]

  for await (const { bytes, reached, isLast } of chunksOf(source)) {
    const more = !isLast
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
    advance(job, reached / size)
  }
}
