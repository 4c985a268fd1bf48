import address from 'virtual:packed-hindi'
import * as z from 'zod/mini'
import type { Translation } from '../messages/language'

const texts = z.record(z.string(), z.string())
const packed = z.object({ messages: texts, rules: texts })

/** The build gathers it into one file (scripts/pack-hindi.ts), which is read when Hindi is first chosen. */
export async function loadHindi(): Promise<Translation> {
  const { body } = await fetch(address)
  const { messages, rules } = packed.parse(
    await new Response(body?.pipeThrough(new DecompressionStream('gzip'))).json(),
  )
  return { messages: new Map(Object.entries(messages)), rules: new Map(Object.entries(rules)) }
}
