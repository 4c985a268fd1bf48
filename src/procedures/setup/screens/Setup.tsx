import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { useStation } from '../../../app/shared/station'
import { railwayFollowed } from '../../../rulebook/packs'
import { blockSectionName } from '../../../station/block-section'
import { sectionName, sectionsFrom, sectionsOnward, STATION } from '../../../station/lines'
import { notGivenOn } from '../../../station/not-given'
import { keepsBook, OPTIONAL_BOOKS, type Section } from '../../../station/setup'
import { say, t } from '../../../ui/words'
import { everyone } from '../..'
import { StationPlan } from './LinePlan'
import { Group, Row } from './listing'
import { ToFillIn } from './ToFillIn'

function Item({
  name,
  about,
  href,
  copy,
}: {
  name: string
  about: string
  href: string
  copy?: string
}): ReactNode {
  return (
    <Row name={name} about={about}>
      {copy && (
        <Link href={copy} className="button" aria-label={t('setup.copyNamed', { name })}>
          {t('setup.copy')}
        </Link>
      )}
      <Link href={href} className="button" aria-label={t('setup.change', { name })}>
        {t('change')}
      </Link>
    </Row>
  )
}

function Sections({ sections }: { sections: Section[] }): ReactNode {
  const { setup } = useStation().position
  const empty = sections.length === 0
  return (
    <Group
      title={t('setup.sections')}
      add={
        <Link href="/setup/section" className={empty ? 'button main' : 'button'}>
          {t('setup.addSection')}
        </Link>
      }
      lead={!empty && <StationPlan />}
    >
      {sections.map(({ id, system, speedKmph }) => (
        <Item
          key={id}
          name={sectionName(setup, id)}
          about={`${t(`system.${system}`)} · ${t('paper.speed', { speed: speedKmph })}`}
          href={`/setup/section/${id}`}
          copy={`/setup/copy/${id}`}
        />
      ))}
      {empty && <li>{t('setup.begin')}</li>}
    </Group>
  )
}

export function Setup(): ReactNode {
  const { setup, sections: records } = useStation().position
  const sections = sectionsFrom(setup, STATION).flatMap(({ id }) => sectionsOnward(setup, id))
  const empty = sections.length === 0
  const unstated = sections.find(({ id }) => !records[id]?.statedAt)
  // The board sends the SM here for these, once the station is at work.
  const fillInFirst = !unstated && sections.flatMap(notGivenOn).length > 0
  return (
    <div className="stack narrow">
      <header className="spread">
        <div>
          <h1>{t('setup.title')}</h1>
          <p className="quiet">{t('setup.lead', { swrEdition: setup.swrEdition })}</p>
        </div>
        <Link href="/" className={empty || unstated ? 'button' : 'button main'}>
          {t('setup.done')}
        </Link>
      </header>
      {unstated && (
        <div className="card board-row">
          <p>{t('board.unstated', { name: unstated.name })}</p>
          <Link href={`/position/${unstated.id}`} className="button main">
            {t('position.button')}
          </Link>
        </div>
      )}
      {fillInFirst && <ToFillIn />}
      <Sections sections={sections} />
      {!empty && !fillInFirst && <ToFillIn />}
      <Group title={t('setup.station')}>
        <Item
          name={`${setup.name} (${setup.code})`}
          about={t(`did.setup.pnSource.${setup.pnSource}`)}
          href="/setup/station"
        />
        <Item
          name={t('field.receptionLines')}
          about={setup.receptionLines.join(', ') || t('setup.noneYet')}
          href="/setup/station"
        />
        <Item
          name={t('setup.steep')}
          about={[...new Set(setup.steepLines?.map(({ line }) => line))].join(', ') || t('setup.none')}
          href="/setup/steep"
        />
        <Item
          name={t('field.booksKept')}
          about={
            OPTIONAL_BOOKS.flatMap((book) => (keepsBook(setup, book) ? t(`setup.book.${book}`) : [])).join(
              ', ',
            ) || t('setup.none')
          }
          href="/setup/books"
        />
      </Group>
      <Group
        title={t('setup.mainLine')}
        add={
          <Link href="/setup/block" className="button">
            {t('setup.addBlockSection')}
          </Link>
        }
      >
        {setup.blockSections.map(({ id, lines, named = [], system, gates }) => (
          <Item
            key={id}
            name={blockSectionName(setup, id)}
            about={[
              lines === 'named' ? named.map(({ name }) => name).join(', ') : t(`block.lines.${lines}`),
              t(`block.system.${system}`),
              ...gates.map(({ name }) => name),
            ].join(' · ')}
            href={`/setup/block/${id}`}
          />
        ))}
        <Item
          name={t('setup.rules')}
          about={everyone.packChoices
            .map((one) => `${say(one.title)}: ${say(railwayFollowed(setup, one))}`)
            .join(' · ')}
          href="/setup/rules"
        />
      </Group>
      <Group
        title={t('setup.staff')}
        add={
          <Link href="/setup/staff" className="button">
            {t('setup.addStaff')}
          </Link>
        }
      >
        {setup.staff.map(({ id, name, roles }) => (
          <Item
            key={id}
            name={name}
            about={roles.map((role) => t(`role.${role}`)).join(', ')}
            href={`/setup/staff/${id}`}
          />
        ))}
      </Group>
      <Link href="/setup/file" className="button listed">
        {t('setupFile.link')}
      </Link>
    </div>
  )
}
