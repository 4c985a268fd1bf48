import { particularsOf, verifyFiles } from '../journal/format/check'
import { whyStopped } from '../journal/format/refused'
import type { RawEntry } from '../journal/format/row'
import { readSeal, sealSought } from '../journal/format/seal'
import { judgementOf, readKey } from '../journal/format/signer'
import { inEnglish, phrase, type Phrase } from '../messages/phrase'
import { digitsGiven, printable, sourceAt } from './sources'

const shown = (line: Phrase): string => printable(inEnglish(line))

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
      [...particularsOf(verdict), ...verdict.notes, headline, ...reasons, ...how].map(shown).join('\n'),
    )
    return outcome === 'checked' || outcome === 'unchecked'
  } catch (error) {
    console.error(shown(whyStopped(error)))
    return false
  }
}
