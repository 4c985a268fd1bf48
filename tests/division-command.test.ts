// The built command, as someone would run it.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { get } from 'node:https'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { freshPlace, onEachEngine } from './support/division'
import { COMMAND, served } from './support/served'

const [FULL, HANDOVER, OTHER] = ['backup', 'handover', 'rakes'].map(
  (name) => `tests/fixtures/format-1/${name}.jsonl`,
) as [string, string, string]

const run = (...args: string[]) =>
  spawnSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8', timeout: 60_000 })

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'division-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

async function started(args: string[], onLog?: (text: string) => void) {
  const server = await served([COMMAND, 'division', ...args], onLog)
  onTestFinished(async () => {
    await server.stop('SIGKILL')
  })
  return server
}

onEachEngine((engine) => {
  it('imports beside a running server, exports what verifies under the tablet’s key, and stops cleanly', async () => {
    const place = await freshPlace(engine)
    const at = 'data' in place ? ['--data', place.data] : ['--database', place.database]
    let logged = ''
    const server = await started(at, (text) => (logged += text))
    expect(server.origin).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/)
    const page = await fetch(server.origin)
    expect(await page.text()).toContain('<title>Station Desk</title>')
    expect(page.headers.get('content-security-policy')).toContain("script-src 'self'")

    const junk = join(scratch(), 'junk.jsonl')
    writeFileSync(junk, 'Dear Sir')
    const first = run('division', 'import', junk, HANDOVER, FULL, ...at)
    expect([first.status, first.stderr]).toEqual([1, expect.stringContaining('junk.jsonl')])
    const key = /Enrolled with key ([\w-]+)\./.exec(first.stdout)?.[1] ?? ''
    expect(run('division', 'import', FULL, ...at)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('nothing new') as string,
    })
    expect(run('division', 'import', OTHER, ...at)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('fork') as string,
    })

    const out = join(scratch(), 'new folder')
    expect(run('division', 'export', 'dmo', '--out', out, ...at).status).toBe(0)
    const verified = run('verify', ...readdirSync(out).map((name) => join(out, name)), '--key', key)
    expect([verified.status, verified.stdout]).toEqual([0, expect.stringContaining('Entries 1 to 124.')])

    expect(server.said.join()).toMatch(/first account .*\/office\/links\//)
    expect(run('division', 'password', 'A.', 'Nobody', ...at).stderr).toContain('has the name "A. Nobody"')
    expect(await server.stop()).toBe(0)
    const lines = logged
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line) as { msg: string })
    expect(lines.at(-1)?.msg).toBe('stopped')
  })
})

it('says what is wrong with its arguments, and never repeats a database’s password', () => {
  const data = ['--data', scratch()]
  const cases = [
    [['--port', '1'], 'Unknown argument "--port"'],
    [['imprt'], 'Unknown argument "imprt"'],
    [['--data'], '--data needs a value'],
    [['--tls-cert', 'cert.pem'], 'Give both'],
    [['--tls-cert', FULL, '--tls-key', FULL, ...data], 'could not be used'],
    [['import', ...data], 'Name the backup'],
    [['export', 'DMO', '--out', 'x', ...data], 'There is no division in'],
    [['import', FULL, '--data', FULL], 'could not be opened'],
    [
      ['import', FULL, '--database', `postgres://me:hunter2@/books?host=${scratch()}`],
      'The database could not be opened',
    ],
  ] as const
  for (const [args, why] of cases) {
    const { status, stderr } = run('division', ...args)
    expect([status, stderr], args.join(' ')).toEqual([1, expect.stringContaining(why)])
    expect(stderr).not.toContain('hunter2')
  }
})

it.skipIf(spawnSync('openssl', ['version']).status !== 0)(
  'serves HTTPS with a certificate of one’s own',
  async () => {
    const folder = scratch()
    const [cert, key] = [join(folder, 'cert.pem'), join(folder, 'key.pem')]
    const made = spawnSync('openssl', [
      ...['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-keyout', key, '-out', cert, '-days', '1'],
      ...['-subj', '/CN=test', '-addext', 'subjectAltName=IP:127.0.0.1'],
    ])
    expect(made.status).toBe(0)
    const { origin } = await started(['--data', folder, '--tls-cert', cert, '--tls-key', key])
    const status = await new Promise((resolve, reject) =>
      get(`${origin}/health`, { ca: readFileSync(cert) }, ({ statusCode }) => resolve(statusCode)).on(
        'error',
        reject,
      ),
    )
    expect(status).toBe(200)
  },
)
