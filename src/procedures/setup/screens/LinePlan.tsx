import { Fence, TriangleAlert } from 'lucide-react'
import { createContext, use, type ReactNode } from 'react'
import { StationContext, useStation } from '../../../app/shared/station'
import { inOrderMet } from '../../../station/kilometre'
import { lineOf, sectionsFrom, STATION } from '../../../station/lines'
import { lacksCautions, notGivenOn } from '../../../station/not-given'
import { put, type Section, type Setup } from '../../../station/setup'
import { classes } from '../../../ui/classes'
import type { Slot } from '../../../ui/form/draft'
import type { Form } from '../../../ui/form/form'
import { Icon } from '../../../ui/Icon'
import { t } from '../../../ui/words'
import { Diagram, Line } from '../../pilots/screens/public'
import './setup.css'

// The lines as the set-up describes them. They are drawn as on the board, but say nothing of who holds them.

/** The section whose form is open, and the fields of it that have only a stand-in for their value. */
const InHand = createContext<{ id: string; unread: Slot[] } | null>(null)

function signsOn({ crossings, cautions, kilometres }: Section): ReactNode {
  const signs = [
    ...crossings.map(({ km, name }) => ({ km, look: 'crossing', icon: Fence, text: name })),
    ...cautions.map(({ km, speedKmph }) => ({
      km,
      look: 'restricted',
      icon: TriangleAlert,
      text: t('board.restricted', { speedKmph }),
    })),
  ]
  return inOrderMet(signs, kilometres === 'rising').map(({ look, icon, text }, index) => (
    <span key={index} className={look}>
      <Icon of={icon} />
      {text}
    </span>
  ))
}

/** A long line scrolls within its box. `scrollIntoView` would move the form too. */
function scrollPlanTo(track: HTMLElement | null): void {
  const plan = track?.closest('.line-plan')
  if (!track || !plan) return
  const { top, height } = plan.getBoundingClientRect()
  plan.scrollBy(0, track.getBoundingClientRect().top - top - height / 3)
}

function Rail({ section }: { section: Section }): ReactNode {
  const inHand = use(InHand)
  const unread = inHand?.id === section.id ? inHand.unread : null
  const { system, speedKmph, lengthKm } = section
  const about = [
    !unread?.includes('system') && t(`system.short.${system}`),
    !unread?.includes('speed') && t('paper.speed', { speed: speedKmph }),
    !unread?.includes('length') && lengthKm && t('board.length', { lengthKm }),
  ]
  return (
    <div ref={unread && scrollPlanTo} className={classes('track', unread && 'in-hand')}>
      <div className="markers">{signsOn(section)}</div>
      <span className="caption">
        <strong>{about.filter(Boolean).join(' · ')}</strong>
        {lacksCautions(notGivenOn(section)) && <span>{t('plan.notGiven')}</span>}
      </span>
    </div>
  )
}

function Plan({ setup, lineIds }: { setup: Setup; lineIds: string[] }): ReactNode {
  const station = useStation()
  return (
    <StationContext value={{ ...station, position: { ...station.position, setup, pilots: [] } }}>
      <div className="line-plan" role="group" aria-label={t('plan.title')} tabIndex={0}>
        <Diagram>
          {lineIds.map((id) => (
            <Line key={id} lineId={id} Rail={Rail} />
          ))}
        </Diagram>
      </div>
    </StationContext>
  )
}

export function StationPlan(): ReactNode {
  const { setup } = useStation().position
  return <Plan setup={setup} lineIds={sectionsFrom(setup, STATION).map(({ id }) => id)} />
}

/** The line that a section is on, as its form stands. A crossing or a caution is drawn once its row can be read. */
export function LineInHand({ section, form }: { section: Section; form: Form }): ReactNode {
  const saved = useStation().position.setup
  const unread = form.faulty
  const readable = <Item,>(items: Item[], list: Slot): Item[] =>
    items.filter((_, index) => !unread.some((slot) => slot.endsWith(`#${form.list(list)[index]}`)))
  const drawn = {
    ...section,
    name: section.name || '…',
    crossings: readable(section.crossings, 'list:crossings'),
    cautions: readable(section.cautions, 'list:cautions'),
  }
  const setup = { ...saved, sections: put(saved.sections, drawn) }
  return (
    <div className="card">
      <InHand value={{ id: section.id, unread }}>
        <Plan setup={setup} lineIds={[lineOf(setup, section.id)]} />
      </InHand>
    </div>
  )
}
