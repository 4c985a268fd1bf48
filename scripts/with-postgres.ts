// Runs a command, such as `npm test`, with a PostgreSQL for the contract tests.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { startPostgres } from './postgres.ts'

const [command = 'npm', ...args] = process.argv.slice(2)
const postgres = await startPostgres()
if (!postgres) throw new Error('PostgreSQL is not installed.')
try {
  const child = spawn(command, args, {
    stdio: 'inherit',
    env: { ...process.env, TEST_DATABASE_URL: postgres.url },
  })
  const [status] = (await once(child, 'exit')) as [number | null]
  process.exitCode = status ?? 1
} finally {
  await postgres.stop()
}
