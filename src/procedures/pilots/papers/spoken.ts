// A caution order holds English sentences. These give them back as phrases, to be read out.
import { english, fromPack, phrase, sentences, type Phrase } from '../../../messages/phrase'
import { recognised } from '../../../messages/recognise'
import { sidingsPack } from '../../../rulebook/sidings'
import type { CautionLine } from './paper'

/** A restriction's reason was typed, and a crossing has no speed. */
export const spokenCaution = ({ text, speedKmph }: CautionLine): Phrase =>
  recognised(text, speedKmph === null ? ['paper.mannedCrossing', 'paper.unmannedCrossing'] : [])

const NOTES = [
  'paper.exceptionalOrder',
  'paper.swr',
  'paper.bearer',
  'paper.orderedBy',
  'paper.failedPilot',
  'paper.stabledPilot',
  'paper.wagonsOnLine',
] as const

export function spokenNote(note: string): Phrase {
  // These are followed by their clauses.
  const cited = [
    ...(['paper.ifPushing', 'paper.ifNoBrakeVan'] as const).map((key) => ({
      text: english(key),
      said: phrase(key),
    })),
    ...Object.values(sidingsPack().duties).flatMap((duties) =>
      duties.map(({ text }) => ({ text, said: fromPack(text) })),
    ),
  ].find(({ text }) => note.startsWith(`${text} `))
  return cited
    ? sentences(cited.said, phrase('verbatim', { text: note.slice(cited.text.length + 1) }))
    : recognised(note, NOTES)
}
