import { useLiveQuery } from 'dexie-react-hooks'
import { useState, type ReactNode } from 'react'
import { Scrolls } from '../../../app/shared/Book'
import { Listing } from '../../../app/shared/Listing'
import { useStation } from '../../../app/shared/station'
import { readSheetUse } from '../../../journal/dexie/pn-sheets'
import { LedgerTable } from '../../../print/LedgerTable'
import { t } from '../../../ui/words'

export function SheetUse(): ReactNode {
  const { database } = useStation().desk
  const [wanted, setWanted] = useState<string>()
  const use = useLiveQuery(() => readSheetUse(database, wanted), [database, wanted])
  if (!use) return null
  const { sheet, sheets, lines, later, cut } = use
  if (sheet === undefined)
    return (
      <section className="card stack narrow">
        <h1>{t('sheetUse.link')}</h1>
        <p>{t('sheetUse.none')}</p>
      </section>
    )
  const picker = sheets.length > 1 && (
    <div className="box">
      <select aria-label={t('field.sheet')} value={sheet} onChange={({ target }) => setWanted(target.value)}>
        {sheets.map((one) => (
          <option key={one} value={one}>
            {t('ledger.sheet', { sheet: one })}
          </option>
        ))}
      </select>
    </div>
  )
  return (
    <Listing title={t('sheetUse.title', { sheet })} date={t('ledger.sheet', { sheet })} tools={picker}>
      <p>{t(cut ? 'sheetUse.cut' : 'sheetUse.count', { count: lines.length })}</p>
      {lines.length > 0 && (
        <Scrolls>
          <LedgerTable lines={lines} later={later} dated counted />
        </Scrolls>
      )}
    </Listing>
  )
}
