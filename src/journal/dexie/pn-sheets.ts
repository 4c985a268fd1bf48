import { diaryLineSchema } from '../../kernel/books/diary-line'
import { ledgerLineSchema, type LedgerLine } from '../../kernel/books/ledger'
import { isDrawn } from '../../kernel/private-numbers'
import { matterTerm } from '../../kernel/put-right/step'
import { sheetRecordIn } from '../../procedures/private-numbers/public'
import { wholeMinute } from '../../station/time'
import type { Database } from './database'
import { withLater, type Page } from './pages'
import { requireWhole } from './ready'
import { diaryRevised, ledgerRevised } from './revised'
import { rowsBetween } from './rows'

/** Far more than a sheet holds. A station that never records its next sheet would otherwise read years. */
const MOST_LINES = 2000

/** The entries between which a sheet was in use. */
interface Spell {
  sheet: string
  after: number
  last: number
}

/** By the sheets' own entries as they now stand, so that a corrected sheet number takes all its PNs with it. */
async function readSpells(database: Database): Promise<Spell[]> {
  const rows = await database.diary.where('terms').equals(matterTerm('sheets')).toArray()
  const spells: Spell[] = []
  for (const row of await diaryRevised(database, rows)) {
    const { entry, struck, text } = diaryLineSchema.parse(row)
    const record = sheetRecordIn(text)
    if (struck || !record) continue
    const open = spells.find(({ last }) => last === Infinity)
    if (open && (record.inUse || open.sheet === record.sheet)) open.last = entry
    if (record.inUse) spells.push({ sheet: record.sheet, after: entry, last: Infinity })
  }
  return spells
}

interface SheetUse extends Page<LedgerLine> {
  /** The latest first. */
  sheets: string[]
  sheet: string | undefined
  cut: boolean
}

/** The numbers given or cancelled from a sheet, in order of time. Without a sheet that is known, the latest. */
export async function readSheetUse(database: Database, wanted?: string): Promise<SheetUse> {
  await requireWhole(database, ['diary', 'ledger'])
  const spells = await readSpells(database)
  const sheets = [...new Set(spells.map(({ sheet }) => sheet).reverse())]
  const sheet = sheets.find((one) => one === wanted) ?? sheets[0]
  const isFromASheet = (row: unknown): boolean => {
    const line = ledgerLineSchema.parse(row)
    return line.source.key !== 'nothing' && !isDrawn(line)
  }
  const found = await Promise.all(
    spells
      .filter((spell) => spell.sheet === sheet)
      .map(({ after, last }) =>
        rowsBetween(database, 'ledger', after, last)
          .filter(isFromASheet)
          .limit(MOST_LINES + 1)
          .toArray(),
      ),
  )
  const rows = found.flat()
  // A PN given in a struck entry is spent. One whose cancelling is struck is not.
  const lines = (await ledgerRevised(database, rows.slice(0, MOST_LINES)))
    .filter(({ kind, struck }) => kind === 'given' || !struck)
    .sort((one, other) => wholeMinute(one.at) - wholeMinute(other.at))
  return { ...(await withLater(database, lines)), sheets, sheet, cut: rows.length > MOST_LINES }
}
