import { expect, it } from 'vitest'
import { FIRST_SM, section } from '../../tests/support/station'
import { inEnglish } from '../messages/phrase'
import { PRACTICE_SETUP } from '../practice/station'
import { everyone } from '../procedures'
import { EMPTY_SETUP } from '../station/setup'
import { fittedTo, readSetupFile, writeSetupFile } from './setup-file'

const TEXT = writeSetupFile(PRACTICE_SETUP)
const lineOf = (words: string) => TEXT.split('\n').findIndex((line) => line.includes(words)) + 1

function problemIn(text: string) {
  const read = readSetupFile('setup.json', Buffer.from(text), everyone.packChoices)
  return 'problem' in read ? inEnglish(read.problem) : null
}

it('reads back what it wrote, however it was saved', () => {
  for (const bytes of [
    Buffer.from(TEXT),
    Buffer.from(`\uFEFF${TEXT.replaceAll('\n', '\r\n\r\n')}`, 'utf16le'),
  ])
    expect(readSetupFile('setup.json', bytes, everyone.packChoices)).toEqual({ setup: PRACTICE_SETUP })
})

it.each([
  ['"name": "Coal Siding"', '"name": " "', '“name”'],
  ['"system": "multiple"', '"system": "many"', '“system”'],
  ['"from": "station"', '"from": "nowhere"', '“from”'],
  ['"pushBack": "scr-push-back"', '"pushBack": "ours"', '“pushBack”'],
  ['"id": "coal"', '"id": "co al"', '“id”'],
  ['"id": "coal"', '"id" "coal"', 'this is not JSON'],
])('names the line when %s becomes %s', (good, bad, cause) => {
  expect(problemIn(TEXT.replace(good, bad))).toContain(`line ${lineOf(good)}: ${cause}`)
})

it.each([
  ['', 'is empty'],
  ['[1]', 'not a Station Desk set-up'],
  ['{"stationDesk":"backup"}', 'is a backup'],
  [TEXT.slice(0, 900), 'cut short'],
  [TEXT.replace('"format": 1', '"format": 2'), 'newer version'],
  [`{"stationDesk":\n${'['.repeat(50_000)}`, 'line 2: nested more than 20'],
])('says what is wrong with another file (%#)', (text, cause) => {
  expect(problemIn(text)).toContain(cause)
})

it('keeps the ids of namesakes, so that registers and PINs carry on, and keeps the SM on duty', () => {
  const here = { ...EMPTY_SETUP, sections: [section('ours', { name: 'Coal' })], staff: [FIRST_SM] }
  const sections = [section('theirs', { name: 'COAL' }), section('ours', { name: 'Port', from: 'theirs' })]
  expect(fittedTo(here, FIRST_SM, { ...EMPTY_SETUP, sections })).toMatchObject({
    sections: [{ id: 'ours' }, { id: 'ours-2', from: 'ours' }],
    staff: [FIRST_SM],
  })
})
