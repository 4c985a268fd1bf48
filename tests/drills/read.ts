// A drill's `read` step, through the readers that the forms' fields use.
import * as z from 'zod/mini'
import { inEnglish } from '../../src/messages/phrase'
import { readKilometre, stretchOf } from '../../src/station/kilometre'
import type { Reader } from '../../src/station/typed'
import { readEngine, readWagons } from '../../src/station/vehicles'

const stepSchema = z.object({ as: z.enum(['kilometre', 'engine', 'wagons']), text: z.coerce.string() })

const READERS: Record<z.infer<typeof stepSchema>['as'], Reader<unknown>> = {
  kilometre(text) {
    const typed = readKilometre(text)
    const stretch = stretchOf(typed.value)
    return { ...typed, value: stretch && [stretch.fromKm, stretch.toKm] }
  },
  engine: readEngine,
  wagons: readWagons,
}

export function readOutcome(step: unknown): Record<string, unknown> {
  const { as, text } = stepSchema.parse(step)
  const { value, problem, warning } = READERS[as](text)
  return problem
    ? { accepted: false, problem: inEnglish(problem) }
    : { accepted: true, value, ...(warning && { warning: inEnglish(warning) }) }
}
