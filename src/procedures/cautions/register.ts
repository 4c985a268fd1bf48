import * as z from 'zod/mini'
import { alike } from '../../kernel/alike'
import { quoted } from '../../kernel/books/words'
import type { Entered } from '../../kernel/effects'
import type { Position } from '../../kernel/position'
import { phrase, sentences, type Phrase } from '../../messages/phrase'
import { runningLinePhrase } from '../../station/block-section'
import { sectionName } from '../../station/lines'
import type { Caution } from '../../station/setup'
import { addDays, type Day } from '../../station/time'
import { linesOf } from './message'

// The caution register is never stored. It is read from a position, and from what is filed with the diary's lines.

export interface InForce {
  kind: 'standing' | 'siding' | 'track' | 'message'
  /** Of its matter. A standing caution has none. */
  id: number | null
  place: Phrase
  km: string
  speedKmph: number | null
  reason: Phrase
}

const MATTERS = { siding: 'restriction', track: 'track', message: 'caution' }
export const matterOf = ({ kind, id }: InForce): string | null =>
  kind === 'standing' ? null : `${MATTERS[kind]}/${id}`

const verbatim = (text: string): Phrase => phrase('verbatim', { text })

/** Every restriction in force: the main line's first, then each siding section's. */
export function cautionsInForce({ setup, restrictions, trackReports, cautionMessages }: Position): InForce[] {
  const onSiding = (sectionId: string, id: number | null, { km, speedKmph, reason }: Caution): InForce => ({
    kind: id === null ? 'standing' : 'siding',
    id,
    place: verbatim(sectionName(setup, sectionId)),
    km,
    speedKmph,
    reason: verbatim(reason),
  })
  return [
    ...cautionMessages.map((message): InForce => {
      const { id, km, speedKmph, reason } = message
      return { kind: 'message', id, place: linesOf(setup, message), km, speedKmph, reason: verbatim(reason) }
    }),
    ...trackReports.flatMap(({ id, on, km, restrictedKmph: speedKmph, what }): InForce[] =>
      speedKmph === null
        ? []
        : [
            {
              kind: 'track',
              id,
              place: runningLinePhrase(setup, on),
              km: km ?? '',
              speedKmph,
              reason: sentences(phrase('cautions.afterReport'), quoted(what)),
            },
          ],
    ),
    ...setup.sections.flatMap((section) => [
      ...restrictions
        .filter(({ sectionId }) => sectionId === section.id)
        .map(({ id, caution }) => onSiding(section.id, id, caution)),
      ...section.cautions.map((caution) => onSiding(section.id, null, caution)),
    ]),
  ]
}

const filed = z.object({
  /** Set on a line that changes the register. `by` is null unless it imposes a restriction. */
  cautionRegister: z.optional(
    z.object({ by: z.nullable(z.string()), pn: z.nullable(z.string()), number: z.string() }),
  ),
})
type Filed = z.infer<typeof filed>

export const filedIn = (row: unknown): Filed['cautionRegister'] => filed.parse(row).cautionRegister

const sourcesOf = ({ setup, restrictions, trackReports, cautionMessages }: Position): unknown[] => [
  setup.sections.flatMap(({ id, cautions }) => cautions.map((caution) => [id, caution])),
  restrictions,
  trackReports.flatMap(({ id, km, restrictedKmph }) =>
    restrictedKmph === null ? [] : [id, km, restrictedKmph],
  ),
  cautionMessages,
]

export function file({ position, fact }: Entered, after: Position): Filed {
  const imposed = (by: string | null, pn: string | null = null, number = ''): Filed => ({
    cautionRegister: { by, pn, number },
  })
  if (fact.type === 'cautionMessageReceived')
    return imposed(fact.message.imposedBy, fact.message.pn, fact.message.number)
  if (fact.type === 'restrictionImposed') return imposed(fact.imposedBy ?? '', fact.pn)
  if (fact.type === 'trackRestricted') return imposed(fact.engineer)
  // Nearly every entry leaves them all as they were.
  const untouched = (['setup', 'restrictions', 'trackReports', 'cautionMessages'] as const).every(
    (key) => position[key] === after[key],
  )
  return untouched || alike(sourcesOf(position), sourcesOf(after)) ? {} : imposed(null)
}

/** The Monday on or before a date. */
export const mondayOf = (day: Day): Day => addDays(day, -((new Date(`${day}T00:00Z`).getUTCDay() + 6) % 7))
