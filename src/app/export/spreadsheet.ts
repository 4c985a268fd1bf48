import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { Workbook, XLSX_LIMITS, XLSX_TYPE, type Run, type SheetRow } from '../../exchange/xlsx'
import { Refused } from '../../journal/format/refused'
import { phrase } from '../../messages/phrase'
import { writeDay } from '../../station/time'
import { t } from '../../ui/words'
import type { BookPage, Extract } from './book-pages'

const WIDTHS: Record<Extract['book'], number[]> = {
  register: [12, 8, 20, 22, 16, 16, 28, 44, 60],
  ledger: [12, 8, 12, 18, 26, 18, 60, 20],
  diary: [12, 8, 100, 20],
}

const plain = (text: string): Run[] => [{ text, struck: false }]

function gather(node: Node, struck: boolean, runs: Run[]): void {
  if (!(node instanceof Element)) return void runs.push({ text: node.textContent ?? '', struck })
  if (node.matches('svg, .in-words')) return
  const gap = node.matches('div, li') ? '\n' : node.matches('del') ? ' ' : ''
  if (gap === '\n') runs.push({ text: gap, struck: false })
  const tag = node.matches('.tag')
  if (tag) runs.push({ text: '[', struck })
  for (const child of node.childNodes)
    gather(child, struck || node.matches('del, .struck, .cancelled > td:not(.remarks)'), runs)
  if (gap || tag) runs.push({ text: tag ? ']' : gap, struck: false })
}

/** A cell's text, without the white space that a page would not show. */
function runsIn(cell: Element): Run[] {
  const gathered: Run[] = []
  gather(cell, false, gathered)
  const runs: Run[] = []
  let gap = ''
  for (const { text, struck } of gathered) {
    const words = text.trim()
    gap += words ? text.slice(0, text.indexOf(words)) : text
    if (!words) continue
    if (runs.length > 0 && gap) runs.push({ text: gap.includes('\n') ? '\n' : ' ', struck: false })
    runs.push({ text: words, struck })
    gap = text.slice(text.trimEnd().length)
  }
  return runs
}

/** A line across the page goes under the last head, which is the widest. */
function rowOf(row: HTMLTableRowElement, date: string): SheetRow {
  const cells = [...row.cells].flatMap((cell) => [
    ...Array.from({ length: cell.colSpan - 1 }, () => []),
    runsIn(cell),
  ])
  return { cells: [plain(date), ...cells], look: row.matches('.red-ink') ? 'red' : 'plain' }
}

/** Null if there are no pages. `mark` heads every sheet. */
export async function spreadsheetOf(
  pages: AsyncIterable<BookPage>,
  book: Extract['book'],
  mark: string,
): Promise<Blob | null> {
  const parts: Blob[] = []
  const workbook = new Workbook((bytes) => parts.push(new Blob([bytes])))
  const offScreen = document.createElement('div')
  const root = createRoot(offScreen)
  let [sheet, headed] = ['', '']
  try {
    for await (const { part, title, day, table } of pages) {
      const begins = part !== sheet
      // A sheet's name is short, and a section is known by its far end.
      if (begins) workbook.beginSheet(title.split(' – ').at(-1) ?? title, WIDTHS[book])
      sheet = part
      flushSync(() => root.render(table))
      for (const [index, element] of offScreen.querySelectorAll('table').entries()) {
        const heads = [
          t('field.date'),
          ...[...element.querySelectorAll('th')].map(({ textContent }) => textContent),
        ]
        const first = begins && index === 0
        if (first || heads.join() !== headed) workbook.add([{ cells: heads.map(plain), look: 'head' }])
        if (first && mark)
          workbook.add([{ cells: heads.map((_, column) => (column === 2 ? plain(mark) : [])), look: 'head' }])
        headed = heads.join()
        const rows = element.querySelectorAll<HTMLTableRowElement>('tbody > tr:not(.nothing)')
        workbook.add([...rows].map((row) => rowOf(row, writeDay(day))))
      }
      if (workbook.rows > XLSX_LIMITS.rows)
        throw new Refused(phrase('export.tooManyRows', { limit: XLSX_LIMITS.rows }))
    }
  } finally {
    root.unmount()
  }
  workbook.end()
  return sheet === '' ? null : new Blob(parts, { type: XLSX_TYPE })
}
