import { concatBytes } from '@noble/hashes/utils.js'
import { FlateErrorCode, Gunzip } from 'fflate'
import { phrase } from '../../messages/phrase'
import { BACKUP_LIMITS } from './backup'
import { Refused } from './refused'

/** A browser's File is one, and so is a file opened by the command. */
export interface Source {
  name: string
  /** 0 for a pipe, whose size is not known. */
  size: number
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> }
}

export interface Chunk {
  bytes: Uint8Array
  /** How much of the file has been read. */
  reached: number
  isLast: boolean
}

const CHUNK_BYTES = 1 << 20
/** Gzip can swell a thousandfold, so it is fed in pieces. */
const PIECE_BYTES = 1 << 14

const tooLarge = (name: string): Refused =>
  new Refused(phrase('file.tooLarge', { name, megabytes: BACKUP_LIMITS.bytes / 1e6 }))

async function chunkAt(source: Source, start: number): Promise<Chunk> {
  if (Math.max(source.size, start) > BACKUP_LIMITS.bytes) throw tooLarge(source.name)
  try {
    const bytes = new Uint8Array(await source.slice(start, start + CHUNK_BYTES).arrayBuffer())
    return { bytes, reached: start + bytes.length, isLast: bytes.length < CHUNK_BYTES }
  } catch {
    throw new Refused(phrase('file.unreadable', { name: source.name }))
  }
}

async function* onFrom(source: Source, first: Chunk): AsyncGenerator<Chunk> {
  let chunk = first
  for (; !chunk.isLast; chunk = await chunkAt(source, chunk.reached)) yield chunk
  yield chunk
}

/** By fflate, because DecompressionStream drops what it has unpacked when a file is cut, and differs between browsers. */
async function* unpacked(name: string, chunks: AsyncIterable<Chunk>): AsyncGenerator<Chunk> {
  const { bytes: mostBytes, swelling, swellingAfterBytes } = BACKUP_LIMITS
  const spoilt = (): Refused => new Refused(phrase('file.badGzip', { name }))
  const held: Uint8Array[] = []
  let [reached, fruitfulAt, total, given] = [0, 0, 0, 0]
  const gunzip = new Gunzip((bytes) => {
    if (bytes.length === 0) return
    held.push(bytes)
    total += bytes.length
    fruitfulAt = reached
  })
  /** False once what follows is no gzip, such as padding. The signature says whether anything is missing. */
  function feed(piece: Uint8Array): boolean {
    reached += piece.length
    try {
      gunzip.push(piece)
    } catch (error) {
      const isAfterEnd =
        error instanceof Error && 'code' in error && error.code === FlateErrorCode.InvalidHeader
      if (isAfterEnd && total > 0) return false
      throw spoilt()
    }
    if (reached - fruitfulAt > CHUNK_BYTES) throw spoilt()
    if (total > mostBytes) throw tooLarge(name)
    if (total > Math.max(swellingAfterBytes, reached * swelling))
      throw new Refused(phrase('file.swells', { name, limit: swelling }))
    return true
  }
  function take(isLast: boolean): Chunk {
    given = total
    return { bytes: concatBytes(...held.splice(0)), reached, isLast }
  }

  reading: for await (const { bytes } of chunks)
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
      if (!feed(bytes.subarray(at, at + PIECE_BYTES))) break reading
      if (total - given >= CHUNK_BYTES) yield take(false)
    }
  if (total === 0) throw spoilt()
  yield take(true)
}

export const isGzip = ([first, second]: Uint8Array): boolean => first === 0x1f && second === 0x8b

/** What a file holds, about a megabyte at a time. Gzip is known by its first bytes, because a share renames the file. */
export async function* chunksOf(source: Source): AsyncGenerator<Chunk> {
  const first = await chunkAt(source, 0)
  const chunks = onFrom(source, first)
  yield* isGzip(first.bytes) ? unpacked(source.name, chunks) : chunks
}
