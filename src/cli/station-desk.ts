#!/usr/bin/env node
import { parseArgs } from 'node:util'
import { DEFAULT_PORT, HOST, serve } from './serve'
import { stop } from './stop'
import { verify } from './verify'

const USAGE = `Usage: station-desk
       station-desk verify FILE... [--seal SEAL]... [--key KEY]...

With no argument, serves Station Desk on http://${HOST}:${DEFAULT_PORT}/ until stopped.
Set PORT to use another port. The books are kept in the browser, separately for each address.

verify checks a backup, or a full backup with the handover backup that follows it.
It exits with 0 only if the backup is whole, contains every --seal (from a paper form),
and has every entry signed by a --key (as shown on the tablet; repeat it for earlier tablets).
With neither, it says that the signer is not checked.`

const OPTIONS = {
  help: { type: 'boolean', short: 'h' },
  seal: { type: 'string', multiple: true },
  key: { type: 'string', multiple: true },
} as const

function argumentsGiven(): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true })
  } catch (error) {
    const option = /'(-[^' ]+)/.exec(String(error))?.[1] ?? ''
    const known = option.slice(2) in OPTIONS
    return stop(`${known ? `${option} needs a value.` : `Unknown argument "${option}".`}\n\n${USAGE}`)
  }
}

const { values, positionals } = argumentsGiven()
const [command, ...files] = positionals
if (values.help) console.log(USAGE)
else if (process.argv.length === 2) serve(process.env.PORT)
else if (command !== 'verify') stop(`Unknown argument "${command ?? process.argv[2] ?? ''}".\n\n${USAGE}`)
else if (files.length === 0) stop(`Name the backup to verify.\n\n${USAGE}`)
else process.exitCode = (await verify(files, values.seal ?? [], values.key ?? [])) ? 0 : 1
