import { createServer, type RequestListener } from 'node:http'
import { fileURLToPath } from 'node:url'
import sirv from 'sirv'
import { CONTENT_SECURITY_POLICY } from './policy'
import { stop } from './stop'

/** The browser keeps a database for each address, so another port would look like an empty station. */
export const DEFAULT_PORT = 4717
export const HOST = '127.0.0.1'

export function portFrom(setting: string | undefined): number {
  if (!setting?.trim()) return DEFAULT_PORT
  const port = /^\d+$/.test(setting.trim()) ? Number(setting) : NaN
  return port <= 65_535 ? port : stop(`PORT must be a number from 0 to 65535, not "${setting}".`)
}

export function appFiles(): RequestListener {
  const files = sirv(fileURLToPath(new URL('../app', import.meta.url)), { etag: true, maxAge: 0 })
  return (request, response) => {
    // A page cannot forbid its own framing: only a header can.
    response.setHeader('Content-Security-Policy', `${CONTENT_SECURITY_POLICY}; frame-ancestors 'none'`)
    response.setHeader('X-Content-Type-Options', 'nosniff')
    files(request, response)
  }
}

export function whyNotListening(error: unknown, port: number): string {
  if (!(error instanceof Error)) return String(error)
  return 'code' in error && error.code === 'EADDRINUSE'
    ? `Port ${port} is in use. Stop what is using it, or set PORT.`
    : error.message
}

export function serve(setting: string | undefined): void {
  const port = portFrom(setting)
  const server = createServer(appFiles())
  server.on('error', (error) => stop(whyNotListening(error, port)))
  server.listen(port, HOST, () => {
    const address = server.address()
    console.log(
      `Station Desk is at http://${HOST}:${typeof address === 'object' && address ? address.port : port}/`,
    )
  })
}
