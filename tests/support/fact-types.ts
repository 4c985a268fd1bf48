import * as z from 'zod'
import { factSchema } from '../../src/protocols/facts'

function typesIn(schema: unknown): string[] {
  if (schema instanceof z.ZodUnion) return schema.options.flatMap(typesIn)
  return [...(schema as z.ZodObject<{ type: z.ZodLiteral<string> }>).shape.type.values]
}

/** Every kind of entry. */
export const FACT_TYPES = typesIn(factSchema)
