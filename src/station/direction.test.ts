import { expect, it } from 'vitest'
import { send } from '../../tests/support/commands'
import { codeOf } from '../../tests/support/device'
import { StoredStation } from '../../tests/support/stored'
import { COAL, Yard } from '../../tests/support/yard'
import { readCode } from '../exchange/code'
import { readSetupFile, writeSetupFile } from '../exchange/setup-file'
import { rebuildBooks } from '../journal/dexie/repair'
import { everyone } from '../procedures'
import { readLine, readName, readNote } from './typed'

const OVERRIDE = '\u202E'
const JOINED = 'क्\u200Dष क्\u200Cष'

it('takes what would reorder its neighbours out of typed text, and keeps the joiners', () => {
  for (const read of [readName, readLine, readNote]) {
    expect(read(`BOXN${OVERRIDE}\u2067`).value).toBe('BOXN')
    expect(read(JOINED).value).toBe(JOINED)
    expect(read('مال').value).toBe('مال\u200E')
    expect(read(OVERRIDE).problem).toBeDefined()
  }
})

it('takes it out of a set-up file and a code, even when it is written as an escape', () => {
  const yard = new Yard([COAL])
  const file = writeSetupFile(yard.position.setup).replace('Coal Siding', 'Coal\\u202e Siding')
  expect(readSetupFile('a.json', Buffer.from(file), everyone.packChoices)).toEqual({
    setup: yard.position.setup,
  })
  expect(readCode(codeOf(yard.must(send(`BOXN${OVERRIDE}`, 'coal'))))).toMatchObject({
    payload: { trip: { train: 'BOXN' } },
  })
})

it('leaves it out of the board and the books when an entry already holds it', async () => {
  const station = await StoredStation.open([COAL])
  await station.give(send(`BOXN${OVERRIDE}`, 'coal'))
  for (const again of [false, true]) {
    if (again) await rebuildBooks(station.database)
    const { entries, ...books } = await station.tables()
    expect(JSON.stringify(entries)).toContain(OVERRIDE)
    expect(JSON.stringify(books)).not.toContain(OVERRIDE)
  }
})
