/** The heading of a pasted table. */
export interface Header {
  separator: string
  names: string[]
  /** Where the wagons' numbers are. Null if that is in several columns, or in none that we know. */
  column: number | null
}

const SEPARATORS = ['\t', '|', ';', ',']
const WAGON_COLUMN =
  /^(?:(?:wagon|wgn|vehicle|veh|वैगन|वाहन)[ ._]*(?:no|nos|num|number|id|#|संख्या|सं|नंबर|नं)?|number)\.?$/i
const SERIAL_COLUMN = /^(?:(?:s|sl|sr|serial)[ ._/]*(?:no?)?|no|#|seq|pos(?:ition)?|क्र.*)\.?$/i

/** A separator between quotation marks is part of its cell. */
export const cellsOf = (line: string, separator: string): string[] =>
  line
    .replace(/"[^"]*"/g, (cell) => cell.replaceAll(separator, ' '))
    .split(separator)
    .map((cell) => cell.replaceAll('"', '').trim())

export function headerIn(line: string): Header | null {
  if (/\d{3}/.test(line)) return null
  for (const separator of SEPARATORS) {
    const names = cellsOf(line, separator)
    const [column, ...more] = names.flatMap((name, index) => (WAGON_COLUMN.test(name) ? index : []))
    if (names.length > 1 && column !== undefined)
      return { separator, names, column: more.length === 0 ? column : null }
  }
  return null
}

export const serialIn = (cells: string[], { names }: Header): string =>
  cells[names.findIndex((name) => SERIAL_COLUMN.test(name))] ?? ''

/** A bare figure means nothing away from its column, so it takes the column's name: "Tare 20.6". */
export const particularsIn = (cells: string[], { names, column }: Header): string =>
  cells
    .flatMap((cell, index) => {
      const name = names[index] ?? ''
      if (cell === '' || index === column || SERIAL_COLUMN.test(name)) return []
      return /\p{L}/u.test(cell) ? cell : `${name} ${cell}`
    })
    .join(' ')
