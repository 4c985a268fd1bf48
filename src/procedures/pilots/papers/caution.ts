import { addresseeOf, type Speed } from '../../../kernel/papers/addressee'
import { nextCautionNumber } from '../../../kernel/papers/serials'
import type { Position } from '../../../kernel/position'
import { english } from '../../../messages/phrase'
import { cite } from '../../../rulebook/cite'
import { sidingsPack } from '../../../rulebook/sidings'
import { inOrderMet } from '../../../station/kilometre'
import { isOutward, placeName, sectionOf, type Hop } from '../../../station/lines'
import { notGivenOn } from '../../../station/not-given'
import type { Detail, Section } from '../../../station/setup'
import type { Instant } from '../../../station/time'
import type { Forecast } from '../forecast'
import { pushes } from '../formation'
import type { Particulars, Propulsion } from '../pilot'
import type { CautionLine, CautionOrder, Stage } from './paper'

/** A caution never raises the speed at which the rest of its section is run. */
export const speedAtCaution = (speedKmph: number, top: Speed): Speed =>
  top === 'walking' ? top : Math.min(speedKmph, top)

export function speedOver({ speedKmph }: Pick<Section, 'speedKmph'>, propulsion: Propulsion): Speed {
  if (propulsion === 'pushing-without-brake-van') return 'walking'
  return propulsion === 'pushing' ? Math.min(speedKmph, sidingsPack().pushingSpeedKmph) : speedKmph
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
      text: english(manned ? 'paper.mannedCrossing' : 'paper.unmannedCrossing', { name }),
    })),
  ]
  return inOrderMet(lines, isOutward(hop) === (section.kilometres === 'rising'))
}

/** An order that lists no crossing would be read as saying that there is none. */
function untoldOver(section: Section, run: Forecast, lines: CautionLine[]): Detail[] {
  const matters: Partial<Record<Detail, boolean>> = {
    crossings: true,
    cautions: true,
    kilometres: lines.length > 1,
    pushing: pushes(run),
    ownEngines: isOutward(run),
  }
  return notGivenOn(section).filter((detail) => matters[detail])
}

export function stageOver(position: Position, run: Forecast): Stage {
  const { setup } = position
  const section = sectionOf(setup, run.sectionId)
  const lines = cautionsOver(position, run)
  const notGiven = untoldOver(section, run, lines)
  return {
    from: placeName(setup, run.from),
    to: placeName(setup, run.to),
    speed: speedOver(section, run.propulsion),
    pushing: pushes(run),
    ...(run.mayLead && { leadingKmph: section.speedKmph }),
    lines,
    ...(notGiven.length > 0 && { notGiven }),
  }
}

/** The order, the SWR's own instructions and the crew's duties, wherever the engine will or may push. */
export function pushingNotes({ setup }: Position, runs: Forecast[], exceptionalOrder: string): string[] {
  const pushed = runs.filter(pushes)
  if (pushed.length === 0) return []
  const instructions = new Set(pushed.map(({ sectionId }) => sectionOf(setup, sectionId).pushingInstructions))
  const { withBrakeVan, withoutBrakeVan, pushing } = sidingsPack().duties
  const hasVan = pushed.every(({ propulsion }) => propulsion === 'pushing')
  const duties = pushed.every(({ mayLead }) => mayLead)
    ? [`${english('paper.ifPushing')} ${cite('XVII.I.11.iv')}, ${cite('XVII.I.11.vii')}`]
    : [
        ...(hasVan ? [`${english('paper.ifNoBrakeVan')} ${cite('Reading.13')}`] : []),
        ...[...(hasVan ? withBrakeVan : withoutBrakeVan), ...pushing].map(
          ({ text, clauses }) => `${text} ${clauses.map(cite).join(', ')}`,
        ),
      ]
  return [
    ...(exceptionalOrder ? [english('paper.exceptionalOrder', { order: exceptionalOrder })] : []),
    ...[...instructions].filter(Boolean).map((text) => english('paper.swr', { text })),
    ...duties,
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
