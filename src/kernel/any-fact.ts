import * as z from 'zod/mini'

type Discriminable = [z.core.$ZodTypeDiscriminable]

/** Joins the facts of several procedures. It goes straight to the one with the right `type`, where a plain union would try each. */
export function anyFact<const Schemas extends z.ZodMiniType<{ type: string }>[]>(
  ...schemas: Schemas
): z.ZodMiniType<z.infer<Schemas[number]>> {
  // Each is a union on `type`, which its annotation does not say.
  return z.discriminatedUnion('type', schemas as unknown as Discriminable) as z.ZodMiniType<
    z.infer<Schemas[number]>
  >
}
