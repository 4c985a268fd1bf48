import * as z from 'zod/mini'
import { factSchema } from '../../src/kernel/facts'

function typesIn(schema: unknown): string[] {
  if (schema instanceof z.core.$ZodUnion) return schema._zod.def.options.flatMap(typesIn)
  return [...(schema as z.ZodMiniObject<{ type: z.ZodMiniLiteral<string> }>).shape.type.def.values]
}

/** Every kind of entry. */
export const FACT_TYPES = typesIn(factSchema)
