import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { Link, useLocation } from 'wouter'
import { readRegister, type RegisterPage } from '../../journal/dexie/pages'
import type { Row } from '../../kernel/books/register'
import type { Position } from '../../kernel/position'
import { t } from '../../messages/phrase'
import { RegisterTable } from '../../print/RegisterTable'
import { holdersOf, OWN_SIDING } from '../../procedures/operating-in-charge/yard'
import { rowsOf } from '../../procedures/pilots/legs'
import { registerTableFor } from '../../station/setup'
import { dayOf } from '../../station/time'
import { useNow } from '../../ui/use-now'
import { Book, Scrolls, useDay } from '../shared/Book'
import { RowActions } from '../shared/RowActions'
import { useStation } from '../shared/station'
import { Writable } from '../shared/Writable'

const ALL = 'all'

/** With those since removed from the set-up. */
export const registerSections = ({ setup, sections, device }: Position): string[] =>
  device ? [OWN_SIDING] : [...new Set([...setup.sections.map(({ id }) => id), ...Object.keys(sections)])]

export const tableOf = ({ setup }: Position, sectionId: string): Row['table'] =>
  registerTableFor(setup.sections.find(({ id }) => id === sectionId)?.system)

function actionsFor({ id, entry, hasPapers }: Row): ReactNode {
  return (
    <RowActions entry={entry} hasPapers={hasPapers}>
      <Writable>
        <Link href={`/register/${id}`} className="button">
          {t('correct.button')}
        </Link>
      </Writable>
    </RowActions>
  )
}

function SectionTable({ page }: { page: RegisterPage }): ReactNode {
  const { position } = useStation()
  const { sectionId } = page
  const system = position.setup.sections.find(({ id }) => id === sectionId)?.system
  const name = position.sections[sectionId]?.name ?? ''
  return (
    <section aria-label={name}>
      <h2 className="screen-only">
        {name} <span className="quiet">{system ? t(`system.${system}`) : t('register.removed')}</span>
      </h2>
      <Scrolls>
        <RegisterTable
          title={name}
          {...page}
          present={tableOf(position, sectionId)}
          actionsFor={actionsFor}
        />
      </Scrolls>
    </section>
  )
}

export function Register({ sectionId = ALL, day: wanted }: { sectionId?: string; day?: string }): ReactNode {
  const { desk, position } = useStation()
  const { sections, device } = position
  const [, navigate] = useLocation()
  const day = useDay(wanted)
  const today = dayOf(useNow())
  const ids = registerSections(position)
  const shown = ids.includes(sectionId) ? [sectionId] : ids
  const atPost = device ? holdersOf(device.post).flatMap(({ row }) => row ?? []) : []
  const openRows = [...rowsOf(position.pilots.flatMap(({ legs }) => legs)), ...atPost]
  const pages = useLiveQuery(
    () => readRegister(desk.database, shown, day, openRows, today),
    [desk, position, sectionId, day, today],
  )
  const picker = (
    <div className="box section-picker">
      <select
        aria-label={t('field.section')}
        value={sectionId}
        onChange={({ target }) => navigate(`/register/${target.value}/${day}`, { replace: true })}
      >
        <option value={ALL}>{t('register.allSections')}</option>
        {ids.map((id) => (
          <option key={id} value={id}>
            {sections[id]?.name}
          </option>
        ))}
      </select>
    </div>
  )
  return (
    <Book
      title={t('register.title')}
      day={day}
      pathTo={(other) => `/register/${sectionId}/${other}`}
      tools={!device && picker}
    >
      {pages?.map((page) => (
        <SectionTable key={page.sectionId} page={page} />
      ))}
      {shown.length === 0 && <p>{t('board.noSidings')}</p>}
    </Book>
  )
}
