// Journals for the benchmark, made by the real commands. The set-up is the practice station's, worked as a real one.
import { createHash } from 'node:crypto'
import { closeSync, existsSync, mkdirSync, openSync, readSync, renameSync, rmSync, writeSync } from 'node:fs'
import { publicKeyOf } from '../../src/exchange/keys'
import { BACKUP_FORMAT, endingFor, entryLine, type Header } from '../../src/journal/format/backup'
import { chained } from '../../src/journal/format/entry'
import { FORMAT, NO_PREVIOUS } from '../../src/journal/format/row'
import type { Command } from '../../src/kernel/registry'
import { DAY_SM, IN_CHARGE_B, NIGHT_SM, PRACTICE_SETUP } from '../../src/practice/station'
import { apply, EMPTY_POSITION, entriesFor } from '../../src/procedures'
import { STATION } from '../../src/station/lines'
import { personOf } from '../../src/station/setup'
import { DAY_MS, dayOf } from '../../src/station/time'
import { arrive, depart, permit, send } from '../support/commands'

export const ENTRIES_A_DAY = 82
const END = Date.parse('2026-12-21T10:00:00+05:30')
export const ENGINES = Array.from({ length: 40 }, (_, index) => String(31_000 + index * 37))

/** Dates spread evenly over a journal. */
export const daysOver = (entries: number, count: number) =>
  Array.from({ length: count }, (_, at) =>
    dayOf(END - (((entries / ENTRIES_A_DAY) * (at + 1)) / (count + 1)) * DAY_MS),
  )

const SECRET_KEY = '55'.repeat(32)
const CACHE = 'node_modules/.cache/station-desk-bench'
const ENTRIES_A_DUTY = 27
/** A finger signature of the usual length. */
const SIGNATURE = `M${Array.from({ length: 60 }, (_, at) => `${20 + at * 7} ${40 + ((at * 37) % 90)}`).join('L')}`

/** Round trips to three sidings in turn, with three handovers a day. It ends with every pilot home. */
export function work(entries: number, write: (line: string) => void) {
  let [position, hash] = [EMPTY_POSITION, NO_PREVIOUS]
  function give(command: Command, witness: string | null = null) {
    const now = Math.round(END - ((entries - position.entries) * DAY_MS) / ENTRIES_A_DAY)
    const made = entriesFor(position, command, {
      now,
      signedIn: position.duty.sm?.id ?? null,
      witness,
      drawnPn: '58',
    })
    if (made.refusals.length > 0) throw new Error(JSON.stringify(made.refusals))
    for (const recorded of made.entries) {
      const { entry, text } = chained(recorded, hash)
      hash = entry.hash
      write(entryLine({ number: entry.number, hash, text }, true))
      position = apply(position, entry)
    }
    return position.entries
  }

  give({ type: 'openStation', station: PRACTICE_SETUP, sm: DAY_SM, key: publicKeyOf(SECRET_KEY) })
  give({ type: 'changeSetup', setup: PRACTICE_SETUP })
  for (const { id } of PRACTICE_SETUP.sections)
    give({ type: 'statePosition', sectionId: id, confirmed: true, lastMove: null })
  for (let trip = 0; position.entries + 10 < entries; trip++) {
    const to = ['coal', 'cement', 'fertiliser'][trip % 3] ?? ''
    const id = give(
      send('BOXN', to, { engine: ENGINES[trip % ENGINES.length], inCharge: personOf(IN_CHARGE_B) }),
    )
    give(depart(id, to))
    if (to !== 'cement') for (const step of [arrive(id, to), permit(id, STATION)]) give(step)
    give({
      type: 'receivePilot',
      pilotId: id,
      line: 'Line 3',
      by: 'shunt-signal',
      lineOccupied: null,
      routeSet: true,
    })
    give(arrive(id, STATION, { vouching: { by: 'signature', signature: SIGNATURE } }))
    if (position.entries - position.duty.firstEntry < ENTRIES_A_DUTY - 4) continue
    const [outgoing, reliever] = position.duty.sm?.id === DAY_SM.id ? [DAY_SM, NIGHT_SM] : [NIGHT_SM, DAY_SM]
    give({ type: 'declare', readAt: position.entries, signature: null }, outgoing.id)
    give({ type: 'takeOver', relieverId: reliever.id, signature: null }, reliever.id)
  }
  while (position.entries < entries) give({ type: 'writeNote', text: 'Points checked. Working normally.' })
  return hash
}

/** The path of a full backup with this many entries. It is made once, and kept. */
export function backupWith(entries: number) {
  const path = `${CACHE}/${FORMAT}-${entries}.jsonl`
  if (existsSync(path)) return path
  mkdirSync(CACHE, { recursive: true })
  // The header names the last hash, so the entries are written first.
  const body = openSync(`${path}.body`, 'w+')
  const hash = work(entries, (line) => writeSync(body, `${line}\n`))
  const header: Header = {
    ...{
      stationDesk: 'backup',
      format: BACKUP_FORMAT,
      station: PRACTICE_SETUP.name,
      code: PRACTICE_SETUP.code,
      practice: false,
    },
    ...{
      madeAt: END,
      first: 1,
      last: entries,
      previous: NO_PREVIOUS,
      hash,
      follows: null,
      key: publicKeyOf(SECRET_KEY),
    },
  }
  const [file, digest, chunk] = [openSync(`${path}.part`, 'w'), createHash('sha256'), Buffer.alloc(1 << 22)]
  const put = (bytes: Buffer) => writeSync(file, bytes) && digest.update(bytes)
  put(Buffer.from(`${JSON.stringify(header)}\n`))
  for (let at = 0, read; (read = readSync(body, chunk, 0, chunk.length, at)) > 0; at += read)
    put(chunk.subarray(0, read))
  writeSync(file, `${JSON.stringify(endingFor(digest.digest('hex'), SECRET_KEY))}\n`)
  for (const open of [body, file]) closeSync(open)
  rmSync(`${path}.body`)
  renameSync(`${path}.part`, path)
  return path
}
