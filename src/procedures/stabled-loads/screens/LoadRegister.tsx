import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { Book, useDay } from '../../../app/shared/Book'
import { PutRightLink } from '../../../app/shared/PutRightLink'
import { RowActions } from '../../../app/shared/RowActions'
import { SheetButton } from '../../../app/shared/SheetButton'
import { useStation } from '../../../app/shared/station'
import { Writable } from '../../../app/shared/Writable'
import { readMatters } from '../../../journal/dexie/matters-of-day'
import { plainLine, type DiaryLine } from '../../../kernel/books/diary-line'
import { DiaryTable } from '../../../print/DiaryTable'
import { keepsBook } from '../../../station/setup'
import { dayOf } from '../../../station/time'
import { say, t } from '../../../ui/words'
import { findLoad, stillToDo } from '../load'
import { LOAD_MATTER } from '../slips'
import { LoadButtons } from './cards'

const actionsFor = ({ entry, struck }: DiaryLine): ReactNode =>
  !struck && (
    <RowActions entry={entry} hasPapers={false}>
      <PutRightLink entry={entry} />
    </RowActions>
  )

/** Each load that has an entry on the date, or has stood since, with its whole history. */
export function LoadRegister({ day: wanted }: { day?: string }): ReactNode {
  const { desk, position } = useStation()
  const day = useDay(wanted)
  const { stabledLoads, setup } = position
  const page = useLiveQuery(() => {
    const standing = stabledLoads.flatMap(({ id, since }) =>
      dayOf(since) <= day ? `${LOAD_MATTER}${id}` : [],
    )
    return readMatters(desk.database, LOAD_MATTER, day, standing)
  }, [desk, day, stabledLoads])
  const linesOf = (id: number): DiaryLine[] =>
    page?.lines.filter(({ step }) => step?.matters.includes(`${LOAD_MATTER}${id}`)) ?? []
  const firsts = page?.lines
    .filter(({ entry, step }) => step?.matters.includes(`${LOAD_MATTER}${entry}`))
    .reverse()
  function headingOf({ entry, step, struck }: DiaryLine): string {
    const load = findLoad(position, entry)
    const train = typeof step?.name === 'string' ? step.name : ''
    return load
      ? t('stabled.head.standing', load)
      : t(struck ? 'stabled.head.struck' : 'stabled.head.released', { train })
  }
  const tables = (firsts ?? []).map((first) => ({
    title: headingOf(first),
    heads: [t('field.time'), t('diary.head.entry'), t('diary.head.by')],
    rows: linesOf(first.entry).map((line) => plainLine(line, say)),
  }))
  const tools = (
    <>
      {keepsBook(setup, 'stabledLoads') && (
        <Writable>
          <Link href="/stable" className="button main">
            {t('stabled.add')}
          </Link>
        </Writable>
      )}
      {tables.length > 0 && (
        <SheetButton
          name={`stabled-loads-${day}`}
          title={t('stabled.title')}
          widths={[30, 100, 22]}
          tables={tables}
        />
      )}
    </>
  )
  return (
    <Book title={t('stabled.title')} day={day} pathTo={(other) => `/stabled/${other}`} tools={tools}>
      {firsts?.map((first) => {
        const { entry } = first
        const load = findLoad(position, entry)
        return (
          <section key={entry} className="stack">
            <h2>{headingOf(first)}</h2>
            {load && stillToDo(load).length > 0 && (
              <p>
                {stillToDo(load)
                  .map((due) => t(`stabled.due.${due}`))
                  .join(' ')}
              </p>
            )}
            {load && (
              <Writable>
                <LoadButtons load={load} />
              </Writable>
            )}
            <DiaryTable lines={linesOf(entry)} later={page?.later ?? []} dated actionsFor={actionsFor} />
          </section>
        )
      })}
      {firsts?.length === 0 && <p>{t('stabled.none')}</p>}
      <p className="quiet">{t('stabled.notFree')}</p>
    </Book>
  )
}
