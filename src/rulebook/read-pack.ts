import type * as z from 'zod/mini'
import { withFigures } from './figures'

export function readPack<Pack extends object>(schema: z.ZodMiniType<Pack>, file: unknown): Pack {
  return schema.parse(withFigures(file))
}
