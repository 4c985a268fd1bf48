// A PostgreSQL of its own, on loopback, for the contract tests and the division's benchmark. It is as durable as any.
import { execFileSync, spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'

const DEBIAN = '/usr/lib/postgresql'

function findPrograms(): string | undefined {
  const debians = existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, 'bin')) : []
  return [...debians, ...(process.env.PATH ?? '').split(delimiter)].find((bin) =>
    existsSync(join(bin, 'initdb')),
  )
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

const idOfNobody = (flag: string): number =>
  Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }))

/** Null if PostgreSQL is not installed. */
export async function startPostgres(): Promise<{ url: string; stop: () => Promise<void> } | null> {
  const bin = findPrograms()
  if (!bin) return null
  const cwd = mkdtempSync(join(tmpdir(), 'station-desk-postgres-'))
  // It will not run as root.
  const user = process.getuid?.() === 0 ? { uid: idOfNobody('-u'), gid: idOfNobody('-g') } : undefined
  if (user) chownSync(cwd, user.uid, user.gid)
  const [password, port] = [randomUUID(), await freePort()]
  writeFileSync(join(cwd, 'password'), password)
  const env = { LC_ALL: 'C' }
  const setUp = [
    '-D',
    'data',
    '-U',
    'postgres',
    '-E',
    'UTF8',
    '-A',
    'scram-sha-256',
    '--pwfile=password',
    '--no-sync',
  ]
  execFileSync(join(bin, 'initdb'), setUp, { cwd, env, ...user })

  const where = ['-D', 'data', '-h', '127.0.0.1', '-p', String(port), '-k', '']
  const server = spawn(join(bin, 'postgres'), where, {
    cwd,
    env,
    ...user,
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  const ended = once(server, 'exit')
  await new Promise<void>((resolve, reject) => {
    let said = ''
    server.stderr.on('data', (text: Buffer) => {
      if ((said = said.slice(-2000) + text.toString()).includes('ready to accept')) resolve()
    })
    void ended.then(() => reject(new Error(`PostgreSQL did not start:\n${said}`)))
  })
  return {
    url: `postgres://postgres:${password}@127.0.0.1:${port}/postgres`,
    async stop() {
      server.kill('SIGINT')
      await ended
      rmSync(cwd, { recursive: true, force: true })
    },
  }
}
