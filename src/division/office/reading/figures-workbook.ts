import { Workbook, type SheetRow } from '../../../exchange/xlsx'
import { MEASURES, type FigureRow, type Report } from './figures'

const measures = Object.values(MEASURES)

const rowOf = (texts: string[], look: SheetRow['look'], figures?: number[]): SheetRow => ({
  cells: texts.map((text) => (text === '' ? [] : [{ text, struck: false }])),
  look,
  figures,
})

const lineOf = ({ label, figures, upTo = '' }: FigureRow, look: SheetRow['look']): SheetRow =>
  rowOf(
    [label, ...measures.map(({ of }) => String(of(figures) ?? '')), upTo],
    look,
    measures.map((_, index) => index + 1),
  )

export function workbookOf({ month, each, rows, total, notes }: Report): Buffer {
  const parts: Uint8Array[] = []
  const workbook = new Workbook((bytes) => parts.push(bytes))
  workbook.beginSheet(month, [44, ...measures.map(() => 16), 20])
  workbook.add([
    rowOf([each, ...measures.map(({ name }) => name), each === 'Station' ? 'Entries up to' : ''], 'head'),
    ...rows.map((row) => lineOf(row, 'plain')),
    lineOf(total, 'head'),
    ...notes.map((note) => rowOf([note], 'plain')),
  ])
  workbook.end()
  return Buffer.concat(parts)
}
