import { phrase } from '../../messages/phrase'
import { LIMITS } from '../../station/limits'
import type { Setup } from '../../station/setup'
import { readLine, readName, type Reader } from '../../station/typed'

type SteepLines = NonNullable<Setup['steepLines']>

export const steepLinesText = (steep: SteepLines): string =>
  steep.map(({ line, precautions }) => `${line}: ${precautions}`).join('\n')

/** A row for each precaution: the line, a colon, and the SWR's words. */
export const readSteepLines: Reader<SteepLines> = (text) => {
  const rows = text.split('\n').filter((row) => row.trim() !== '')
  if (rows.length > LIMITS.receptionLines)
    return { value: [], problem: phrase('setup.steep.tooMany', { limit: LIMITS.receptionLines }) }
  const value: SteepLines = []
  for (const [index, row] of rows.entries()) {
    const [, before, after] = /^([^:]*[^:\s]\s*):(.*\S.*)$/s.exec(row) ?? []
    const [line, precautions] = [readName(before ?? ''), readLine(after ?? '')]
    const problem = before ? (line.problem ?? precautions.problem) : phrase('setup.steep.form')
    if (problem) return { value: [], problem: phrase('setup.steep.row', { row: index + 1, problem }) }
    value.push({ line: line.value, precautions: precautions.value })
  }
  return { value }
}
