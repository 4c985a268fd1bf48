import { strToU8, Zip, ZipDeflate } from 'fflate'

// A workbook written as a stream. Text stays text, whatever it looks like, and nothing is a formula.

export interface Run {
  text: string
  struck: boolean
}

export interface SheetRow {
  cells: Run[][]
  /** The columns that hold numbers to reckon with. Every other cell is text. */
  figures?: number[]
  look: 'plain' | 'red' | 'head'
}

/** Excel's own limits. */
export const XLSX_LIMITS = { rows: 1_048_576, cellCharacters: 32_767, nameCharacters: 31 } as const

const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006'
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml'
export const XLSX_TYPE = `${TYPE}.sheet`

const LOOKS = ['plain', 'red', 'head'] as const
const fontOf = (look: SheetRow['look'], struck = false): string =>
  `${look === 'head' ? '<b/>' : ''}${struck ? '<strike/>' : ''}<sz val="11"/><color rgb="${look === 'red' ? 'FFB3121B' : 'FF000000'}"/>`

/** Format 49 is Text. With `quotePrefix`, a cell stays text even when someone edits it. */
const STYLES = `<styleSheet ${MAIN}><fonts>${LOOKS.map((look) => `<font>${fontOf(look)}<name val="Calibri"/></font>`).join('')}</fonts>\
<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>\
<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/>${LOOKS.map(
  (_, font) =>
    `<xf numFmtId="49" fontId="${font}" quotePrefix="1" applyNumberFormat="1" applyFont="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>`,
).join('')}<xf applyAlignment="1"><alignment horizontal="left" vertical="top"/></xf></cellXfs></styleSheet>`

const FIGURE_STYLE = LOOKS.length + 1

const inXml = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`)

/** Excel spells what XML cannot hold as `_x0007_`, so text that looks like that is spelt out too. */
const escaped = (text: string): string =>
  inXml(text).replace(
    /_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/giu,
    (mark) => `_x${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  )

function cellXml(runs: Run[], address: string, look: SheetRow['look'], isFigure: boolean): string {
  if (isFigure) return `<c r="${address}" s="${FIGURE_STYLE}"><v>${Number(runs[0]?.text)}</v></c>`
  const text = (words: string): string => `<t xml:space="preserve">${escaped(words)}</t>`
  const content = runs.some(({ struck }) => struck)
    ? runs
        .map((run) => `<r><rPr><rFont val="Calibri"/>${fontOf(look, run.struck)}</rPr>${text(run.text)}</r>`)
        .join('')
    : text(runs.map((run) => run.text).join(''))
  return `<c r="${address}" s="${LOOKS.indexOf(look) + 1}" t="inlineStr"><is>${content}</is></c>`
}

/** What does not fit a cell goes on in the one below. */
function spilled(runs: Run[]): Run[][] {
  const cells: Run[][] = [[]]
  let room: number = XLSX_LIMITS.cellCharacters
  for (const { text, struck } of runs)
    for (let rest = text; rest !== '';) {
      if (room === 0) cells.push([])
      room ||= XLSX_LIMITS.cellCharacters
      const part = rest.slice(0, room)
      cells.at(-1)?.push({ text: part, struck })
      rest = rest.slice(part.length)
      room -= part.length
    }
  return cells
}

const LINE_POINTS = 15
const TALLEST_POINTS = 409

/** Not every program fits a row to its text, so it is given room, a little too much rather than too little. */
function heightOf(runs: Run[], width: number): number {
  const lines = runs
    .map(({ text }) => text)
    .join('')
    .split('\n')
  const wrapped = lines.reduce((sum, { length }) => sum + Math.max(1, Math.ceil((length * 1.15) / width)), 0)
  return Math.min(wrapped * LINE_POINTS, TALLEST_POINTS)
}

const relationships = (targets: [type: string, target: string][]): string =>
  `<Relationships xmlns="${PACKAGE}/relationships">${targets
    .map(
      ([type, target], index) =>
        `<Relationship Id="r${index + 1}" Type="${OFFICE}/${type}" Target="${target}"/>`,
    )
    .join('')}</Relationships>`

export class Workbook {
  private readonly zip: Zip
  private readonly names: string[] = []
  private widths: number[] = []
  private sheet: ZipDeflate | null = null
  /** In the sheet being written. */
  rows = 0

  constructor(sink: (bytes: Uint8Array<ArrayBuffer>) => void) {
    this.zip = new Zip((error, bytes) => {
      if (error) throw error
      sink(bytes)
    })
  }

  /** Widths are in characters. The first row stays in view. */
  beginSheet(wanted: string, widths: number[]): void {
    this.endSheet()
    const plain = wanted
      .replace(/[\\/?*[\]:'\p{Cc}]/gu, ' ')
      .trim()
      .slice(0, XLSX_LIMITS.nameCharacters - 4)
      .replace(/\p{Cs}/gu, '')
    const taken = ['', 'history', ...this.names].some((name) => name.toLowerCase() === plain.toLowerCase())
    this.names.push(taken ? `${plain} ${this.names.length + 1}`.trim() : plain)
    const columns = widths.map(
      (width, index) => `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`,
    )
    this.sheet = this.part(
      `xl/worksheets/sheet${this.names.length}.xml`,
      `<worksheet ${MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView></sheetViews><cols>${columns.join('')}</cols><sheetData>`,
      false,
    )
    this.widths = widths
    this.rows = 0
  }

  add(rows: SheetRow[]): void {
    const lines = rows.flatMap(({ cells, look, figures = [] }) => {
      const columns = cells.map(spilled)
      return Array.from({ length: Math.max(...columns.map(({ length }) => length)) }, (_, part) => {
        const row = ++this.rows
        const written = columns.map((parts, column) =>
          parts[part]?.length
            ? cellXml(
                parts[part],
                `${String.fromCharCode(65 + column)}${row}`,
                look,
                figures.includes(column),
              )
            : '',
        )
        const height = Math.max(
          ...columns.map((parts, column) => heightOf(parts[part] ?? [], this.widths[column] ?? 1)),
        )
        return `<row r="${row}" ht="${height}" customHeight="1">${written.join('')}</row>`
      })
    })
    this.sheet?.push(strToU8(lines.join('')))
  }

  end(): void {
    this.endSheet()
    const sheets = this.names.map((_, index) => `worksheets/sheet${index + 1}.xml`)
    const listed = this.names.map(
      (name, index) => `<sheet name="${inXml(name)}" sheetId="${index + 1}" r:id="r${index + 1}"/>`,
    )
    const typed = (part: string, type: string): string =>
      `<Override PartName="/xl/${part}" ContentType="${TYPE}.${type}+xml"/>`
    this.part(
      'xl/workbook.xml',
      `<workbook ${MAIN} xmlns:r="${OFFICE}"><bookViews><workbookView/></bookViews><sheets>${listed.join('')}</sheets></workbook>`,
    )
    this.part('xl/styles.xml', STYLES)
    this.part(
      'xl/_rels/workbook.xml.rels',
      relationships([
        ...sheets.map((sheet): [string, string] => ['worksheet', sheet]),
        ['styles', 'styles.xml'],
      ]),
    )
    this.part('_rels/.rels', relationships([['officeDocument', 'xl/workbook.xml']]))
    this.part(
      '[Content_Types].xml',
      `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${typed('workbook.xml', 'sheet.main')}${typed('styles.xml', 'styles')}${sheets.map((sheet) => typed(sheet, 'worksheet')).join('')}</Types>`,
    )
    this.zip.end()
  }

  private endSheet(): void {
    this.sheet?.push(
      strToU8('</sheetData><pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/></worksheet>'),
      true,
    )
    this.sheet = null
  }

  private part(path: string, xml: string, whole = true): ZipDeflate {
    const part = new ZipDeflate(path)
    this.zip.add(part)
    part.push(strToU8(XML + xml), whole)
    return part
  }
}
