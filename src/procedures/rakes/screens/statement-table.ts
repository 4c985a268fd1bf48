// The page and the spreadsheet are both made from these cells, so they cannot differ.

import { Workbook, XLSX_TYPE, type SheetRow } from '../../../exchange/xlsx'
import { dateAndTimeOf, type Instant } from '../../../station/time'
import { say, t } from '../../../ui/words'
import { minutesOverFree, minutesTaken, type SidingStatement, type Stay } from '../statement'
import { loadOf } from '../words'

type Cell = string | number

const WIDTHS = [26, 9, 17, 17, 17, 17, 17, 10, 10, 10, 44]
const WAGONS_COLUMN = 1

const hours = (minutes: number | null): Cell => (minutes === null ? '' : Math.round(minutes / 0.6) / 100)
const when = (at: Instant | null): string => (at === null ? '' : dateAndTimeOf(at))

export const heads = (): string[] => [
  t('field.rakeName'),
  t('rake.column.wagons'),
  ...(['arrived', 'placed', 'released', 'drawn', 'left'] as const).map((name) => t(`rake.time.${name}`)),
  t('rake.column.taken'),
  t('rake.column.free'),
  t('rake.column.over'),
  t('rake.column.remarks'),
]

const isRunning = ({ releasedAt, sick, joinedTo }: Stay): boolean => releasedAt === null && !sick && !joinedTo

function rowOf(stay: Stay): Cell[] {
  const { placedAs, partOf, joinedTo } = stay
  const [wentIn, cameOut] = [say(loadOf(placedAs)), say(loadOf(stay))]
  const remarks = [
    wentIn === cameOut ? wentIn : `${wentIn} → ${cameOut}`,
    partOf && t('rake.partOf', { rake: partOf.placedAs.name }),
    isRunning(stay) && t('rake.notReleased'),
    joinedTo && t('rake.joinedTo', { rake: joinedTo.name }),
  ]
  return [
    placedAs.name === stay.name ? stay.name : `${placedAs.name} → ${stay.name}`,
    partOf ? `(${placedAs.count})` : placedAs.count,
    ...[stay.arrivedAt, stay.placedAt, stay.releasedAt, stay.drawnAt, stay.leftAt].map(when),
    hours(minutesTaken(stay)),
    stay.sick ? '' : (stay.freeHours ?? ''),
    hours(minutesOverFree(stay)),
    remarks.filter(Boolean).join('; '),
  ]
}

/** The last row has the totals. */
const rowsOf = ({ stays, totals }: SidingStatement): Cell[][] => [
  ...stays.map(rowOf),
  [
    t('rake.total', { count: totals.rakes }),
    totals.wagons,
    ...Array.from({ length: 5 }, () => ''),
    hours(totals.taken),
    '',
    hours(totals.over),
    '',
  ],
]

/** On the page, hours keep two places so that their points line up. */
export const shownRows = (one: SidingStatement): Cell[][] =>
  rowsOf(one).map((row) =>
    row.map((cell, column) =>
      typeof cell === 'number' && column !== WAGONS_COLUMN ? cell.toFixed(2) : cell,
    ),
  )

export const uncountedIn = ({ totals }: SidingStatement): string[] =>
  totals.uncounted > 0 ? [t('rake.uncounted', { count: totals.uncounted })] : []

const sheetRow = (cells: Cell[], look: SheetRow['look']): SheetRow => ({
  cells: cells.map((cell) => [{ text: String(cell), struck: false }]),
  figures: cells.flatMap((cell, column) => (typeof cell === 'number' ? column : [])),
  look,
})

/** A sheet for each siding. `notes` go below its totals. */
export function workbookOf(sidings: readonly SidingStatement[], notes: string[]): Blob {
  const parts: BlobPart[] = []
  const workbook = new Workbook((bytes) => parts.push(bytes))
  for (const one of sidings) {
    workbook.beginSheet(one.siding, WIDTHS)
    const rows = [heads(), ...rowsOf(one)]
    workbook.add(rows.map((row, index) => sheetRow(row, index % (rows.length - 1) === 0 ? 'head' : 'plain')))
    workbook.add(
      [...uncountedIn(one), [one.siding, ...notes].join(' · ')].map((note) => sheetRow([note], 'plain')),
    )
  }
  workbook.end()
  return new Blob(parts, { type: XLSX_TYPE })
}
