import * as z from 'zod/mini'
import type { Directory } from './directory'
import { fieldsOf } from './position-format'
import type { Fact } from './registry'

type Discriminable = [z.core.$ZodTypeDiscriminable]

/** Joins the facts of several schemas. It goes straight to the one with the right `type`, where a plain union would try each. */
export function anyFact<const Schemas extends z.ZodMiniType<{ type: string }>[]>(
  ...schemas: Schemas
): z.ZodMiniType<z.infer<Schemas[number]>> {
  // Each is a union on `type`, which its annotation does not say.
  return z.discriminatedUnion('type', schemas as unknown as Discriminable) as z.ZodMiniType<
    z.infer<Schemas[number]>
  >
}

/** Reads a stored fact of any procedure, and of any release, into today's shape. */
export function factSchemaOf({ procedures, facts }: Directory): z.ZodMiniType<Fact> {
  function upcast(stored: unknown): unknown {
    const type = typeof stored === 'object' && stored !== null && 'type' in stored ? String(stored.type) : ''
    return facts.get(type)?.owner.upcasters?.[type]?.(fieldsOf(stored)) ?? stored
  }
  return z.pipe(z.transform(upcast), anyFact(...procedures.map((one) => one.facts)))
}
