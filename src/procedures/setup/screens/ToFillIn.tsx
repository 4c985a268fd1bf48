import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { useStation } from '../../../app/shared/station'
import { notGivenOn } from '../../../station/not-given'
import { staffWith, type Setup } from '../../../station/setup'
import { t } from '../../../ui/words'
import { Group, Row } from './listing'
import './setup.css'

interface Gap {
  name: string
  about: string
  href: string
}

function gapsIn(setup: Setup): Gap[] {
  const ofSections = setup.sections.map((section) => {
    const about = notGivenOn(section)
      .map((detail) => t(`detail.${detail}`))
      .join(' · ')
    return about !== '' && { name: section.name, about, href: `/setup/section/${section.id}` }
  })
  return [
    ...ofSections,
    setup.receptionLines.length === 0 && {
      name: t('field.receptionLines'),
      about: t('toFillIn.receptionLines'),
      href: '/setup/station',
    },
    staffWith(setup, 'sm').length === 1 && {
      name: t('setup.staff'),
      about: t('toFillIn.staff'),
      href: '/setup/staff',
    },
    setup.blockSections.length === 0 &&
      Object.values(setup.packs).some(Boolean) && {
        name: t('setup.mainLine'),
        about: t('toFillIn.mainLine'),
        href: '/setup/block',
      },
  ].filter((gap) => gap !== false)
}

export function ToFillIn(): ReactNode {
  const gaps = gapsIn(useStation().position.setup)
  return (
    gaps.length > 0 && (
      <Group title={t('toFillIn.title')} look="to-fill-in" lead={<p>{t('toFillIn.lead')}</p>}>
        {gaps.map(({ name, about, href }) => (
          <Row key={href} name={name} about={about}>
            <Link href={href} className="button" aria-label={`${t('toFillIn.button')}: ${name}`}>
              {t('toFillIn.button')}
            </Link>
          </Row>
        ))}
      </Group>
    )
  )
}
