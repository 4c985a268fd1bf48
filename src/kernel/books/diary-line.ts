import * as z from 'zod/mini'
import { phrase, phraseSchema, sentences, type Words } from '../../messages/phrase'
import { signatureSchema } from '../../station/signature'
import { dateAndTimeOf } from '../../station/time'
import { clockJumpSchema } from '../position'
import { stepSchema } from '../put-right/step'
import { signingSchema, statementSchema } from './declaration'
import type { Filing } from './filing'
import { quoted } from './words'

const struck = z.enum(['struck', 'cancelled'])

/** A report is struck out, and a paper is cancelled. */
export type Struck = z.infer<typeof struck>
export const struckSchema: z.ZodMiniType<Struck> = struck

const diaryLine = z.object({
  entry: z.int(),
  day: z.string(),
  at: z.number(),
  /** When it was written, if that was after the event. */
  enteredAt: z.nullable(z.number()),
  /** Set if the clock had jumped since the entry before. */
  clock: z.optional(clockJumpSchema),
  by: z.string(),
  text: phraseSchema,
  red: z.optional(z.boolean()),
  irregular: z.optional(z.boolean()),
  /** It changes what the Sr.DOM prescribes. */
  changesRules: z.optional(z.boolean()),
  /** Register rows that it writes in, and that a wrong clock put on a page far from its own. */
  misdatedRows: z.optional(z.array(z.string())),
  hasPapers: z.optional(z.boolean()),
  /** Whom its papers were made out to. */
  locoPilot: z.optional(z.string()),
  note: z.optional(z.string()),
  signed: z.optional(z.object({ name: z.string(), signature: signatureSchema })),
  declaration: z.optional(
    z.object({
      statement: statementSchema,
      outgoing: z.nullable(signingSchema),
      reliever: z.nullable(signingSchema),
    }),
  ),
  /** The sections across whose register it is also written. */
  sectionIds: z.optional(z.array(z.string())),
  /** The earlier entry that it cancels, corrects or signs for. Other books find such lines by this. */
  about: z.optional(z.int()),
  cancels: z.optional(z.array(z.string())),
  /** As format 1 corrected a cell. */
  correction: z.optional(z.object({ cell: z.string(), value: z.string() })),
  /** Absent if it can be neither struck nor corrected. */
  step: z.optional(stepSchema),
  /** Set on a strike or correction of the entries from `about` to `last`. `printedOn` are the entries whose live papers then had the old value. */
  putsRight: z.optional(z.object({ summary: phraseSchema, last: z.int(), printedOn: z.array(z.int()) })),
  /** These two are never stored: a reader adds them. */
  struck: z.optional(struck),
  was: z.optional(z.object({ at: z.number(), text: phraseSchema, note: z.optional(z.string()) })),
})
export type DiaryLine = z.infer<typeof diaryLine>
export const diaryLineSchema: z.ZodMiniType<DiaryLine> = diaryLine
/** As it is stored. */
export type DiaryRow = DiaryLine & Filing

export type Declaration = NonNullable<DiaryLine['declaration']>

export type DiaryContent = Omit<DiaryLine, 'entry' | 'day' | 'at' | 'enteredAt' | 'by'>

/** A value and the corrections that format 1 made to it, oldest first. */
export function versionsOf(
  first: string,
  entry: number,
  cell: string,
  later: readonly DiaryLine[],
): string[] {
  const corrections = later.flatMap(({ about, correction }) =>
    about === entry && correction?.cell === cell ? correction.value : [],
  )
  return [first, ...corrections]
}

/** A declaration is written once, with both signatures. It stands alone only if nobody took over on it. */
export function withoutSignedDeclarations(lines: readonly DiaryLine[]): DiaryLine[] {
  const signed = lines.flatMap(({ declaration }) =>
    declaration?.reliever ? (declaration.outgoing?.at ?? []) : [],
  )
  return lines.filter(
    ({ declaration }) =>
      !declaration?.outgoing || declaration.reliever || !signed.includes(declaration.outgoing.at),
  )
}

/** A change of duty, in red across the register's sections. It is irregular without the outgoing signature. */
export function declared(
  declaration: Declaration,
  was: string,
  reason: string,
  sectionIds: string[],
): DiaryContent {
  const { outgoing, reliever } = declaration
  const text = reliever
    ? phrase(outgoing ? 'did.takenOver' : 'did.takenOverAlone', { name: reliever.sm.name, was })
    : phrase('did.declared', { name: was })
  return {
    text: sentences(text, quoted(reason)),
    red: true,
    ...(reliever && { irregular: !outgoing }),
    sectionIds,
    declaration,
  }
}

/** A line as it now stands, in plain words: when, what and by whom. */
export function plainLine({ at, text, note, struck, by }: DiaryLine, words: Words): string[] {
  return [
    dateAndTimeOf(at),
    [struck && `[${words(phrase(`book.${struck}`))}]`, words(text), note].filter(Boolean).join(' '),
    by,
  ]
}

/** A note as it was first written, and as it now stands if that differs. */
export function versionsOfNote({ entry, note = '', was }: DiaryLine, later: readonly DiaryLine[]): string[] {
  return was ? [...new Set([was.note ?? '', note])] : versionsOf(note, entry, 'note', later)
}
