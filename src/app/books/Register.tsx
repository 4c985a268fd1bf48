import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { useLocation } from 'wouter'
import { readRegister, type RegisterPage } from '../../journal/dexie/pages'
import type { Row } from '../../kernel/books/register'
import type { Position } from '../../kernel/position'
import { RegisterTable } from '../../print/RegisterTable'
import { everyone } from '../../procedures'
import { registerTableFor } from '../../station/setup'
import { dayOf } from '../../station/time'
import { useNow } from '../../ui/use-now'
import { t } from '../../ui/words'
import { Book, Scrolls, useDay } from '../shared/Book'
import { PutRightLink } from '../shared/PutRightLink'
import { RowActions } from '../shared/RowActions'
import { useStation } from '../shared/station'

const ALL = 'all'

export const tableOf = ({ setup }: Position, sectionId: string): Row['table'] =>
  registerTableFor(setup.sections.find(({ id }) => id === sectionId)?.system)

function actionsFor({ entry, hasPapers }: Row): ReactNode {
  return (
    <RowActions entry={entry} hasPapers={hasPapers}>
      <PutRightLink entry={entry} />
    </RowActions>
  )
}

function SectionTable({ page, name }: { page: RegisterPage; name: string }): ReactNode {
  const { position } = useStation()
  const { sectionId } = page
  const system = position.setup.sections.find(({ id }) => id === sectionId)?.system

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
  const { device } = position
  const [, navigate] = useLocation()
  const day = useDay(wanted)
  const today = dayOf(useNow())
  const sections = everyone.registerSections(position)
  const names = new Map(sections.map((one) => [one.sectionId, one.name]))
  const ids = [...names.keys()]
  const shown = ids.includes(sectionId) ? [sectionId] : ids
  const openRows = [...new Set(sections.flatMap((one) => one.openRows))]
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
            {names.get(id)}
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
        <SectionTable key={page.sectionId} page={page} name={names.get(page.sectionId) ?? ''} />
      ))}
      {shown.length === 0 && <p>{t('board.noSidings')}</p>}
    </Book>
  )
}
