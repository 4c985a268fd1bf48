import { useState, type ReactNode } from 'react'
import { fileNameStart } from '../../exchange/text-file'
import { Workbook, XLSX_TYPE } from '../../exchange/xlsx'
import { download, type Gone } from '../../ui/hand-over'
import { WhereItWent } from '../../ui/WhereItWent'
import { t } from '../../ui/words'
import { useStation } from './station'

interface Props {
  /** The end of the file's name. */
  name: string
  title: string
  /** In characters. */
  widths: number[]
  tables: { title: string; heads: string[]; rows: string[][] }[]
}

/** Hands over some small tables as a spreadsheet, one under another. */
export function SheetButton({ name, title, widths, tables }: Props): ReactNode {
  const { position, practice, notWhole } = useStation()
  const [gone, setGone] = useState<Gone>()

  function make(): void {
    const parts: BlobPart[] = []
    const workbook = new Workbook((bytes) => parts.push(new Blob([bytes])))
    const add = (look: 'head' | 'plain', rows: string[][]): void =>
      workbook.add(rows.map((row) => ({ look, cells: row.map((text) => [{ text, struck: false }]) })))
    const marks = [practice && t('mark.practice'), notWhole && t('mark.notWhole')].filter(
      (mark) => mark !== false,
    )
    workbook.beginSheet(title, widths)
    for (const table of tables) {
      add('head', [[table.title, position.setup.name, ...marks], table.heads])
      add('plain', table.rows)
    }
    workbook.end()
    const file = `${fileNameStart(position.setup.code, practice)}-${name}.xlsx`
    setGone(download(new File(parts, file, { type: XLSX_TYPE })))
  }

  return (
    <>
      <button type="button" className="button" onClick={make}>
        {t('export.sheet')}
      </button>
      <WhereItWent of={gone} />
    </>
  )
}
