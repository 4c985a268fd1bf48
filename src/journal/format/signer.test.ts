import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js'
import { beforeAll, describe, expect, it } from 'vitest'
import { backupOf, fileOf, keyOf, restoreOnto } from '../../../tests/support/backups'
import { OTHER_KEY } from '../../../tests/support/device'
import { StoredStation } from '../../../tests/support/stored'
import { COAL } from '../../../tests/support/yard'
import { publicKeyOf } from '../../exchange/keys'
import { inEnglish } from '../../messages/phrase'
import { signingKey } from '../dexie/keys'
import { endingFor, entryLine, fileNameOf, headerSchema, readEntryLine } from './backup'
import { findSealIn, verifyFiles } from './check'
import { chooseFiles } from './choose'
import { hashOf } from './hash'
import { rawEntry } from './row'
import { sealSought } from './seal'
import { judgementOf, type Compared } from './signer'

const STRANGER = publicKeyOf(OTHER_KEY)
const note = (text: string) => ({ type: 'writeNote', text }) as const

/** What a forger can do with no more than the docs: edit, work out the hashes again or not, and sign with a new key. */
async function forged(file: File, edit: (text: string) => string, rehash: boolean) {
  const [first = '', ...rest] = (await file.text()).trimEnd().split('\n').slice(0, -1)
  const header = headerSchema.parse(JSON.parse(first))
  let previous = header.previous
  const rows = rest
    .flatMap((line) => readEntryLine(line) ?? [])
    .map((row) => {
      const text = edit(row.text)
      if (!rehash) return { ...row, text }
      const linked = text
        .replace(/"previous":"\w+"/, `"previous":"${previous}"`)
        .replaceAll(header.key, STRANGER)
      previous = hashOf(linked)
      return { ...row, text: linked, hash: previous }
    })
  const lines = [
    JSON.stringify({ ...header, key: STRANGER, hash: rows.at(-1)?.hash }),
    ...rows.map((row) => entryLine(row, hashOf(row.text) === row.hash)),
  ]
  const body = `${lines.join('\n')}\n`
  return fileOf(
    `${body}${JSON.stringify(endingFor(bytesToHex(sha256(utf8ToBytes(body))), OTHER_KEY))}\n`,
    'forged.jsonl',
  )
}

const reworded = (text: string) => text.replace('True', 'False')

async function judged(files: File[], compared: Partial<Compared> = {}) {
  const verdict = await verifyFiles(files)
  const { outcome, headline, reasons } = judgementOf(verdict, { keys: [], seals: [], ...compared })
  return { outcome, text: [...verdict.notes, headline, ...reasons].map((line) => inEnglish(line)).join('\n') }
}

let [station, key] = [new StoredStation(), '']
let [full, handover, laterFull, laterHandover] = [fileOf(''), fileOf(''), fileOf(''), fileOf('')]

beforeAll(async () => {
  station = await StoredStation.open([COAL])
  key = await keyOf(station)
  const next = async (wanted: 'full' | 'as-due') => {
    for (const text of ['True', 'More']) await station.give(note(text))
    return backupOf(station, wanted)
  }
  full = await next('full')
  handover = await next('as-due')
  laterFull = await next('full')
  laterHandover = await next('as-due')
})

describe('the signer of a backup', () => {
  it('is said to be not checked, and how to check it, with no key or seal', async () => {
    for (const file of [full, await forged(full, reworded, true)])
      expect(await judged([file])).toMatchObject({
        outcome: 'unchecked',
        text: expect.stringMatching(/signer is not checked[^]*To check/) as string,
      })
  })

  it('is the verdict when a key or seal does not match, and no line then begins “Whole”', async () => {
    const forgery = await forged(full, reworded, true)
    for (const compared of [{ keys: [key] }, { seals: [sealSought('0123456789ab', undefined)] }]) {
      const { outcome, text } = await judged([forgery], compared)
      expect(outcome).toBe('mismatch')
      expect(text).not.toMatch(/^Whole/m)
    }
    expect((await judged([full, handover], { keys: [key] })).outcome).toBe('checked')
  })

  it('is vouched for by a seal only as far as that entry', async () => {
    const sealed = async (number: number) => {
      const row = rawEntry(await station.database.entries.get(number))
      return {
        seals: [
          sealSought(
            row.hash.slice(0, 12),
            await findSealIn(await chooseFiles([full]), row.hash.slice(0, 12)),
          ),
        ],
      }
    }
    expect(await judged([full], await sealed(4))).toMatchObject({
      outcome: 'unchecked',
      text: expect.stringContaining('up to 4') as string,
    })
    expect((await judged([full], await sealed(6))).outcome).toBe('checked')
  })

  it('covers every file, so that a forged earlier one does not pass beside a true later one', async () => {
    const earlier = await forged(handover, reworded, true)
    expect(await judged([earlier, laterHandover], { keys: [key] })).toMatchObject({
      outcome: 'mismatch',
      text: expect.stringContaining('forged.jsonl is not signed') as string,
    })
    await expect(judged([earlier, laterFull], { keys: [key] })).rejects.toThrow('not from the same journal')
    expect((await judged([full, handover, laterFull, laterHandover], { keys: [key] })).outcome).toBe(
      'checked',
    )
  })

  it('may be any of several keys, and a later key covers an earlier tablet’s file through the hashes', async () => {
    const tablet = await restoreOnto(new StoredStation(), [full])
    const [files, newKey] = [[full, await backupOf(tablet)], await keyOf(tablet)]
    for (const keys of [[newKey], [key, newKey]])
      expect(await judged(files, { keys })).toMatchObject({
        outcome: 'checked',
        text: expect.stringContaining('records a restore on a new tablet') as string,
      })
    expect((await judged(files, { keys: [key] })).outcome).toBe('mismatch')
  })

  it('is pointed out when it changes with no restore, in a handover backup too', async () => {
    const tablet = await StoredStation.open([COAL])
    await backupOf(tablet)
    await tablet.database.keys.clear()
    for (const wanted of ['as-due', 'full'] as const) {
      const { text } = await judged([await backupOf(tablet, wanted)])
      expect(text).toContain('no restore is recorded')
      expect(text).not.toContain('new tablet')
    }
  })

  it('is not taken for the tablet when a stranger signs an edited entry, and restore refuses the file', async () => {
    const edited = await forged(full, reworded, false)
    expect((await judged([edited])).text).toMatch(
      /NOT whole[^]*a key other than the one that its journal records/,
    )
    await expect(restoreOnto(new StoredStation(), [edited])).rejects.toThrow(
      'signed by someone other than its tablet',
    )

    const ownKey = publicKeyOf(await signingKey(station.database))
    const disguised = await forged(full, (text) => reworded(text).replace(ownKey, STRANGER), false)
    expect((await judged([disguised])).text).not.toContain('tablet signed')
    await expect(restoreOnto(new StoredStation(), [disguised])).rejects.toThrow(
      'only if you give the station’s key',
    )
    await expect(restoreOnto(new StoredStation(), [disguised], { keys: [key] })).rejects.toThrow(
      'NOT the backup that was expected',
    )
  })
})

it('does not call a handover backup rewritten for lacking a seal that may be in the full one', async () => {
  const seals = [sealSought('0123456789ab', undefined)]
  const alone = await judged([handover], { seals })
  expect(alone.outcome).toBe('mismatch')
  expect(alone.text).toMatch(/^NOT checked.*\n.*add .*-full\.jsonl/m)
  expect(alone.text).not.toContain('rewritten')
  expect((await judged([full, handover], { seals })).text).toContain('NOT the backup that was expected')
})

it('names two backups of one minute differently', async () => {
  const { header } = await verifyFiles([full])
  expect(fileNameOf({ ...header, madeAt: header.madeAt + 1000 })).not.toBe(
    fileNameOf({ ...header, madeAt: header.madeAt + 2000 }),
  )
})
