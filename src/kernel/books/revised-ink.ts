import { alike } from '../alike'
import { CELLS, ROW_FLAGS, type Ink, type RowFlag } from './register'

type InRow = Required<Pick<Ink, 'cells' | 'remarks'>> & Pick<Ink, 'endorsement' | 'openedAt' | 'closedAt'>

/** All that one entry writes in one row. */
function inRow(row: string, marks: readonly Ink[]): InRow & { flags: RowFlag[] } {
  const own = marks.filter((mark) => mark.row === row)
  return {
    cells: own.reduce((all, { cells }) => ({ ...all, ...cells }), {}),
    remarks: own.flatMap(({ remarks = [] }) => remarks),
    endorsement: own.findLast((mark) => mark.endorsement)?.endorsement,
    openedAt: own.find((mark) => mark.openedAt)?.openedAt,
    closedAt: own.find((mark) => mark.closedAt)?.closedAt,
    flags: ROW_FLAGS.filter((flag) => own.some((mark) => mark[flag])),
  }
}

const notIn = <Item>(items: Item[], others: Item[]): Item[] =>
  items.filter((item) => !others.some((other) => alike(item, other)))

/** Strikes through what an entry no longer writes in the register, and writes what it now does. */
export function revisedInk(entry: number, oldMarks: readonly Ink[], newMarks: readonly Ink[]): Ink[] {
  return [...new Set([...oldMarks, ...newMarks].map(({ row }) => row))].flatMap((row): Ink[] => {
    const [old, now] = [inRow(row, oldMarks), inRow(row, newMarks)]
    if (alike(old, now)) return []
    const cells = CELLS.filter((cell) => old.cells[cell] !== now.cells[cell])
    const endorsement = !alike(old.endorsement, now.endorsement)
    const closedAt = old.closedAt !== now.closedAt
    const raised = notIn(now.flags, old.flags)
    return [
      {
        row,
        revises: {
          entry,
          cells,
          endorsement,
          closedAt,
          remarks: notIn(old.remarks, now.remarks),
          flags: notIn(old.flags, now.flags),
        },
        cells: Object.fromEntries(
          Object.entries(now.cells).filter(([name]) => cells.some((cell) => cell === name)),
        ),
        remarks: notIn(now.remarks, old.remarks),
        ...(endorsement && now.endorsement && { endorsement: now.endorsement }),
        ...(now.openedAt && now.openedAt !== old.openedAt && { openedAt: now.openedAt }),
        ...(closedAt && now.closedAt && { closedAt: now.closedAt }),
        ...(raised.includes('cancelsRow') && { cancelsRow: true }),
        ...(raised.includes('irregular') && { irregular: true }),
      },
    ]
  })
}
