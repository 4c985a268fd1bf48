// What copying does to a list, undone before it is read. Each line keeps its place, so that a message can name it.

/** A copied chat puts "[21/12/26, 10:42] Ravi: " before each message. */
const SENDER = /^\[?\d\d?[/:.]\d\d?[\d/:., ]*(?:[ap]m[\d/, ]*)?(?:\]| -) [^:\t]{1,40}: /i

const isNumberAlone = (line: string): boolean => /^\d{11}$/.test(line)

/** A table copied from a PDF or a phone's browser may come with one cell on each line. */
function inRows(lines: string[]): string[] {
  const cells = lines.flatMap((text, place) => (text === '' ? [] : { text, place }))
  const numbers = cells.flatMap(({ text }, index) => (isNumberAlone(text) ? index : []))
  const [first = 0, second = 0] = numbers
  const width = second - first
  if (width < 2 || numbers.some((at, row) => at !== first + row * width)) return lines
  // Only the serial numbers, or a list with nothing else in it, show where a row begins.
  const column = Array.from({ length: width }, (_, index) => index).find((before) =>
    numbers.every((at, row) => cells[at - before]?.text.replace(/[.)]$/, '') === String(row + 1)),
  )
  // A cell with a long figure in it may be an older wagon, and must not become a particular of its neighbour.
  const isPlain = cells.every(({ text }) => isNumberAlone(text) || !/\d{3}/.test(text))
  if (column === undefined && !(isPlain && cells.length === numbers.length * width)) return lines
  const start = first - (column ?? first)
  const rows = [...lines]
  for (let row = start < width ? 0 : -1; row < numbers.length; row++) {
    const own = cells.slice(start + row * width, start + (row + 1) * width)
    for (const [index, { place }] of own.entries())
      rows[place] = index === 0 ? own.map(({ text }) => text).join('\t') : ''
  }
  return rows
}

export const unwrapped = (lines: string[]): string[] => inRows(lines.map((line) => line.replace(SENDER, '')))
