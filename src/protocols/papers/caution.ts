import { t } from '../../messages/phrase'
import { cite } from '../../rulebook/cite'
import { SIDINGS } from '../../rulebook/sidings'
import { inOrderMet } from '../../station/kilometre'
import { isOutward, placeName, sectionOf, type Hop } from '../../station/lines'
import type { Section } from '../../station/setup'
import type { Instant } from '../../station/time'
import type { Leg, Particulars, Propulsion } from '../pilots/pilot'
import type { Position } from '../position'
import { addresseeOf, type Speed } from './addressee'
import type { CautionLine, CautionOrder, Stage } from './paper'
import { nextCautionNumber } from './serials'

/** A caution never raises the speed at which the rest of its section is run. */
export const speedAtCaution = (speedKmph: number, top: Speed): Speed =>
  top === 'walking' ? top : Math.min(speedKmph, top)

export function speedOver({ speedKmph }: Pick<Section, 'speedKmph'>, propulsion: Propulsion): Speed {
  if (propulsion === 'pushing-without-brake-van') return 'walking'
  return propulsion === 'pushing' ? Math.min(speedKmph, SIDINGS.pushingSpeedKmph) : speedKmph
}

/** Crossings and restrictions, in the order that a pilot on this hop meets them. */
export function cautionsOver({ setup, restrictions }: Position, hop: Hop): CautionLine[] {
  const section = sectionOf(setup, hop.sectionId)
  const imposed = restrictions
    .filter(({ sectionId }) => sectionId === section.id)
    .map(({ caution }) => caution)
  const lines: CautionLine[] = [
    ...[...section.cautions, ...imposed].map(({ km, speedKmph, reason }) => ({
      km,
      speedKmph,
      text: reason,
    })),
    ...section.crossings.map(({ km, name, manned }) => ({
      km,
      speedKmph: null,
      text: t(manned ? 'paper.mannedCrossing' : 'paper.unmannedCrossing', { name }),
    })),
  ]
  return inOrderMet(lines, isOutward(hop) === (section.kilometres === 'rising'))
}

export function stageOver(position: Position, hop: Hop, propulsion: Propulsion): Stage {
  const { setup } = position
  return {
    from: placeName(setup, hop.from),
    to: placeName(setup, hop.to),
    speed: speedOver(sectionOf(setup, hop.sectionId), propulsion),
    pushing: propulsion !== 'leading',
    lines: cautionsOver(position, hop),
  }
}

/** The SWR's own instructions and the crew's duties, for legs on which the engine pushes. */
export function pushingNotes({ setup }: Position, legs: Leg[]): string[] {
  const pushed = legs.filter(({ propulsion }) => propulsion !== 'leading')
  if (pushed.length === 0) return []
  const instructions = new Set(pushed.map(({ sectionId }) => sectionOf(setup, sectionId).pushingInstructions))
  const { withBrakeVan, withoutBrakeVan, pushing } = SIDINGS.duties
  const inCharge = pushed.every(({ propulsion }) => propulsion === 'pushing') ? withBrakeVan : withoutBrakeVan
  return [
    ...[...instructions].filter(Boolean).map((text) => t('paper.swr', { text })),
    ...[...inCharge, ...pushing].map(({ text, clauses }) => `${text} ${clauses.map(cite).join(', ')}`),
  ]
}

export function cautionOrderFor(
  position: Position,
  pilot: Particulars,
  at: Instant,
  content: Pick<CautionOrder, 'stages' | 'notes' | 'cancels'>,
): CautionOrder {
  return {
    kind: 'caution-order',
    ...addresseeOf(position, pilot, at),
    number: nextCautionNumber(position, at),
    ...content,
  }
}
