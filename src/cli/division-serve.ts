import { readFileSync } from 'node:fs'
import { isIPv6 } from 'node:net'
import { createSecureContext } from 'node:tls'
import type { Division } from '../division/division'
import { firstAccountLink, OFFICE_PATH } from '../division/office/routes'
import { serverFor, type Serving } from '../division/server'
import { appFiles, portFrom, whyNotListening } from './serve'
import { stop } from './stop'

/** A download or a stalled tablet is cut off after this. Neither loses anything. */
const STOP_WITHIN_MS = 10_000

function certificateIn(files: { cert: string; key: string }): Serving['tls'] {
  try {
    const tls = { cert: readFileSync(files.cert), key: readFileSync(files.key) }
    createSecureContext(tls)
    return tls
  } catch (error) {
    return stop(
      `The certificate and its key could not be used: ${error instanceof Error ? error.message : ''}`,
    )
  }
}

/** Until SIGINT or SIGTERM. What people read goes to standard output, and the log to standard error. */
export async function serveDivision(
  open: () => Promise<Division>,
  host: string,
  files?: { cert: string; key: string },
): Promise<void> {
  const [port, tls] = [portFrom(process.env.PORT), files && certificateIn(files)]
  const division = await open()
  const server = await serverFor(division, { app: appFiles(), log: process.stderr, tls })
  await server.listen({ host, port }).catch((error: unknown) => stop(whyNotListening(error, port)))

  async function close(): Promise<void> {
    setTimeout(() => server.server.closeAllConnections(), STOP_WITHIN_MS).unref()
    await server.close()
    await division.store.destroy()
    server.log.info('stopped')
  }
  let closing: Promise<void> | undefined
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void (closing ??= close()))

  const [bound] = server.addresses()
  const origin = `${tls ? 'https' : 'http'}://${isIPv6(host) ? `[${host}]` : host}:${typeof bound === 'object' ? bound.port : port}`
  const link = await firstAccountLink(division)
  const lines = [`Station Desk is at ${origin}/`, `The office is at ${origin}${OFFICE_PATH}/`]
  if (link !== null) lines.push(`Make the first account with this link, which works once: ${origin}${link}`)
  if (!tls && !/^(localhost|127\.|::1$)/.test(host))
    lines.push(
      'Without HTTPS no other machine can use the app or sign in. Give a certificate, or put a proxy in front.',
    )
  console.log(lines.join('\n'))
}
