import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'

export const COMMAND = 'dist/cli/station-desk.js'

/** Starts a Node program on a free port of this machine, and waits until it says where it is. */
export async function served(args: string[], onLog?: (text: string) => void) {
  const child = spawn(process.execPath, args, { env: { ...process.env, PORT: '0' } })
  let lastLogged = ''
  child.stderr.on('data', (bytes: Buffer) => {
    lastLogged = bytes.toString()
    onLog?.(lastLogged)
  })
  const ended = once(child, 'close') as Promise<[number | null]>
  const said: string[] = []
  const lines = createInterface(child.stdout).on('line', (line) => said.push(line))
  if (!(await Promise.race([once(lines, 'line'), ended.then(() => null)])))
    throw new Error(`It did not start: ${lastLogged}`)
  return {
    child,
    said,
    origin: /https?:\/\/[^/]+/.exec(said[0] ?? '')?.[0] ?? '',
    /** Resolves to its exit status. */
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal)
      return (await ended)[0]
    },
  }
}
export type Served = Awaited<ReturnType<typeof served>>
