import { bytesToHex } from '@noble/hashes/utils.js'
import { authorization, DIVISION_PATH, helloSchema, textOfRequest } from '../../exchange/division'
import { publicKeyOf, sign } from '../../exchange/keys'
import { jsonIn } from '../../exchange/text-file'
import { phrase } from '../../messages/phrase'
import { Setback, setbackIn, unanswered, type Reply } from './setback'

/** Addresses are relative to the app's own. */
export type Fetch = (address: string, init: RequestInit) => Promise<Response>

/** One tablet's way to one server. */
export interface Link {
  fetch: Fetch
  serverKey: string
  secretKey: string
}

export interface Call {
  address: string
  headers?: Record<string, string>
  body?: Uint8Array<ArrayBuffer>
}

export const PATIENCE_MS = 20_000
/** The slowest line that is waited for. */
const BYTES_A_MS = 10

export async function replyIn(response: Response): Promise<Reply> {
  const { status, headers } = response
  return { status, retryAfter: headers.get('Retry-After'), json: jsonIn(await response.text()) }
}

/** Throws a `Setback` if no whole reply comes in time. */
export async function send(fetch: Fetch, { address, headers, body }: Call): Promise<Reply> {
  const late = new AbortController()
  const timer = setTimeout(() => late.abort(), PATIENCE_MS + (body?.length ?? 0) / BYTES_A_MS)
  try {
    const method = body ? 'POST' : 'GET'
    return await replyIn(
      await fetch(address, { method, headers, body, cache: 'no-store', signal: late.signal }),
    )
  } catch {
    throw unanswered()
  } finally {
    clearTimeout(timer)
  }
}

export async function signed(
  { serverKey, secretKey }: Link,
  route: string,
  body?: Uint8Array<ArrayBuffer>,
): Promise<Call> {
  const digest = bytesToHex(new Uint8Array(await crypto.subtle.digest('SHA-256', body ?? new Uint8Array())))
  const signature = bytesToHex(sign(textOfRequest(serverKey, route, digest), secretKey))
  const headers = {
    authorization: authorization(publicKeyOf(secretKey), digest, signature),
    ...(body && { 'content-type': 'text/plain' }),
  }
  return { address: `./${DIVISION_PATH}${route}`, headers, body }
}

/** A host that only serves the app has no such address, or answers with a page. */
export async function askServerKey(fetch: Fetch): Promise<string> {
  const reply = await send(fetch, { address: `./${DIVISION_PATH}hello` })
  const hello = helloSchema.safeParse(reply.json).data
  if (hello) return hello.key
  throw reply.status >= 500 || reply.status === 429
    ? setbackIn(reply)
    : new Setback(phrase('division.noServer'))
}
