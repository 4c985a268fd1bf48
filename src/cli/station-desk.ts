#!/usr/bin/env node
import { argumentsIn } from './arguments'
import { DEFAULT_PORT, HOST, serve } from './serve'
import { stop } from './stop'
import { verify } from './verify'

const USAGE = `Usage: station-desk
       station-desk verify FILE... [--seal SEAL]... [--key KEY]...
       station-desk division [import | export] ...

With no argument, serves Station Desk on http://${HOST}:${DEFAULT_PORT}/ until stopped.
Set PORT to use another port. The books are kept in the browser, separately for each address.

verify checks a backup, or a full backup with the handover backup that follows it.
Files may be gzipped. Name every part of a backup that is in parts.
It exits with 0 only if the backup is whole, contains every --seal (from a paper form),
and has every entry signed by a --key (as shown on the tablet; repeat it for earlier tablets).
With neither, it says that the signer is not checked.

division runs the optional server for a division's stations. See station-desk division --help.`

const OPTIONS = {
  help: { type: 'boolean', short: 'h' },
  seal: { type: 'string', multiple: true },
  key: { type: 'string', multiple: true },
} as const

async function main(args: string[]): Promise<void> {
  if (args.length === 0) return serve(process.env.PORT)
  // Loaded only now, so that the rest needs no database.
  if (args[0] === 'division') return (await import('./division')).division(args.slice(1))
  const { values, positionals } = argumentsIn(args, OPTIONS, USAGE)
  const [command, ...files] = positionals
  if (values.help) console.log(USAGE)
  else if (command !== 'verify') stop(`Unknown argument "${command ?? args[0] ?? ''}".\n\n${USAGE}`)
  else if (files.length === 0) stop(`Name the backup to verify.\n\n${USAGE}`)
  else process.exitCode = (await verify(files, values.seal ?? [], values.key ?? [])) ? 0 : 1
}

void main(process.argv.slice(2))
