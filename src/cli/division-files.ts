import { createWriteStream } from 'node:fs'
import { mkdir, rename } from 'node:fs/promises'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { audit, COMMAND_LINE } from '../division/audit'
import { Declined } from '../division/declined'
import type { Division } from '../division/division'
import { filesOf } from '../division/journals/export'
import { importFiles, type Imported } from '../division/journals/import'
import { findStation, stationCodeOf } from '../division/journals/stations'
import { entriesText } from '../division/office/page/words'
import type { Source } from '../journal/format/chunks'
import { openBackup } from '../journal/format/read'
import { Refused } from '../journal/format/refused'
import { readKey } from '../journal/format/signer'
import { digitsGiven, printable, sourceAt } from './sources'

function report({ code, name, key, enrolled, added, last }: Imported): string[] {
  const taken = added > 0 ? `${entriesText(added)} imported` : 'nothing new'
  return [
    `${name} (${code}): ${taken}. The server holds entries 1 to ${last}.`,
    ...(enrolled
      ? [`Enrolled with key ${key}. Compare it with the key under More › Verify on the station’s tablet.`]
      : []),
  ]
}

/** One station's bad file does not keep the others out. Resolves to whether all were taken. */
export async function importStations(
  division: Division,
  paths: string[],
  typedKey?: string,
): Promise<boolean> {
  const key = typedKey === undefined ? undefined : digitsGiven('key', readKey, typedKey)
  const refusals: string[] = []
  const refuse = (lead: string) => (error: unknown) => {
    if (!(error instanceof Refused || error instanceof Declined)) throw error
    refusals.push(`${lead} ${error.message}`)
  }
  const stations = new Map<string, Source[]>()
  for (const source of await Promise.all(paths.map(sourceAt))) {
    const code = (await openBackup(source).catch(refuse('Refused.')))?.header.code
    if (code !== undefined) stations.set(code, [...(stations.get(code) ?? []), source])
  }
  for (const [code, sources] of stations) {
    const imported = await importFiles(division, sources, key).catch(refuse(`${code} was refused.`))
    if (imported) console.log(report(imported).map(printable).join('\n'))
  }
  for (const refusal of refusals) console.error(printable(refusal))
  return refusals.length === 0
}

export async function exportStation(division: Division, typedCode: string, folder: string): Promise<boolean> {
  const code = stationCodeOf(typedCode)
  const held = await findStation(division.store, code)
  const files = held?.chosen ? filesOf(division, held.branches, held.chosen) : []
  if (files.length === 0) {
    console.error(`The server holds no entry of ${code}.`)
    return false
  }
  const detail = `The journal, ${held?.chosen?.id ?? ''}`
  await audit(division.store, {
    at: division.now(),
    who: COMMAND_LINE,
    did: 'exported',
    station: code,
    detail,
  })
  try {
    await mkdir(folder, { recursive: true })
    for (const { name, read } of files) {
      const path = join(folder, name)
      // So that a file with this name is always whole.
      await pipeline(read(), createWriteStream(`${path}.part`, { mode: 0o600 }))
      await rename(`${path}.part`, path)
      console.log(path)
    }
    return true
  } catch (error) {
    console.error(`The files could not be written: ${error instanceof Error ? error.message : ''}`)
    return false
  }
}
