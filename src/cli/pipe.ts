import { open } from 'node:fs/promises'
import type { Source } from '../journal/format/chunks'

/** The header is looked for in this much, which is kept because it is read twice. */
const KEPT_BYTES = 16 << 20

/** A pipe can be read only once and only in order, and may bring more than fits in memory. */
export async function pipeAt(name: string): Promise<Source> {
  const pipe = await open(name)
  const kept = new Map<number, ArrayBuffer>()
  let reached = 0

  async function read(start: number, end: number): Promise<ArrayBuffer> {
    if (start !== reached) throw new Error('That part of the pipe has gone by')
    const bytes = new Uint8Array(end - start)
    let filled = 0
    for (let got = 1; got > 0 && filled < bytes.length; filled += got)
      got = (await pipe.read(bytes, filled, bytes.length - filled, null)).bytesRead
    reached = end
    if (filled < bytes.length) await pipe.close()
    const piece = bytes.buffer.slice(0, filled)
    if (end <= KEPT_BYTES) kept.set(start, piece)
    return piece
  }

  return {
    name,
    size: 0,
    slice: (start, end) => ({ arrayBuffer: async () => kept.get(start) ?? read(start, end) }),
  }
}
