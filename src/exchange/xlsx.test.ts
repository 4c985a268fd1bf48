import fc from 'fast-check'
import { strFromU8, unzipSync } from 'fflate'
import readWorkbook from 'read-excel-file/node'
import { expect, it } from 'vitest'
import { Workbook, type SheetRow } from './xlsx'

const row = (...texts: string[]): SheetRow => ({
  cells: texts.map((text) => [{ text, struck: false }]),
  look: 'plain',
})

function written(sheets: [name: string, rows: SheetRow[]][]) {
  const parts: Uint8Array[] = []
  const workbook = new Workbook((bytes) => parts.push(bytes))
  for (const [name, rows] of sheets) {
    workbook.beginSheet(name, [10])
    workbook.add(rows)
  }
  workbook.end()
  return Buffer.concat(parts)
}

const partOf = (file: Buffer, path: string) =>
  strFromU8(unzipSync(file)[`xl/${path}.xml`] ?? new Uint8Array())

it('keeps figures and would-be formulas as text, by another library’s reading', async () => {
  const texts = ['07', '61250619336', '1E5', '21.12.2026', '=1+1', '+91', '-2', '@SUM(A1)', '<b>&"', 'नमूना']
  const file = written([['One', [row(...texts)]]])
  expect(await readWorkbook(file)).toEqual([{ sheet: 'One', data: [texts] }])
  expect(partOf(file, 'worksheets/sheet1')).not.toMatch(/<f>|<v>/)
})

it('writes any text without breaking the file', () =>
  fc.assert(
    fc.asyncProperty(fc.string({ unit: 'binary' }), async (text) => {
      const [sheet] = await readWorkbook(written([[text, [row(`a${text}z`, 'next')]]]))
      expect(sheet?.data[0]?.[1]).toBe('next')
    }),
    { seed: 6, numRuns: 40 },
  ))

it('spells out what XML cannot hold, and text that looks like such spelling', () => {
  expect(partOf(written([['One', [row('\u0007_x0041_')]]]), 'worksheets/sheet1')).toContain(
    '_x0007__x005F_x0041_',
  )
})

it('declares the workbook view that each sheet refers to, before the sheets', () => {
  const file = written([['One', [row('1')]]])
  expect(partOf(file, 'worksheets/sheet1')).toContain('workbookViewId="0"')
  expect(partOf(file, 'workbook')).toMatch(/<bookViews><workbookView\b.*<\/bookViews><sheets>/)
})

it('keeps red ink and struck values', () => {
  const cells = [
    [
      { text: '47', struck: true },
      { text: ' 74', struck: false },
    ],
  ]
  const sheet = partOf(written([['One', [{ cells, look: 'red' }]]]), 'worksheets/sheet1')
  expect(sheet.match(/<strike\/>|FFB3121B|47|74/g)).toEqual(['<strike/>', 'FFB3121B', '47', 'FFB3121B', '74'])
})

it('gives sheets names that Excel accepts, and carries an over-long cell on below', async () => {
  const long = 'x'.repeat(40_000)
  const sheets = await readWorkbook(
    written([
      ['A/B', [row(long)]],
      ['a:b', [row('1')]],
      ['?', [row('1')]],
    ]),
  )
  expect(sheets.map(({ sheet }) => sheet)).toEqual(['A B', 'a b 2', '3'])
  expect(sheets[0]?.data.map(([cell]) => String(cell).length)).toEqual([32_767, 7233])
})
