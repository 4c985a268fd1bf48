import type { Position } from '../../kernel/position'
import { refuse, type Refusal } from '../../kernel/refusal'
import { phrase } from '../../messages/phrase'
import type { ClauseId } from '../../rulebook/clause-id'
import { engineNumbers } from '../../station/consist'
import {
  lineOf,
  neighboursOf,
  placeName,
  sectionName,
  sectionsTo,
  STATION,
  type Hop,
  type PlaceId,
} from '../../station/lines'
import type { PilotCase } from './case'
import { keepClearClauses } from './clauses'
import { claimantsOf, holdersOf, onlyKeptBy, pilotsOnLine } from './holds'
import { hasNotLeft, legsAhead, nextLeg, restingPlace, unusedLegs } from './legs'
import { planOf } from './permission'
import { pilotName, type Leg, type Pilot } from './pilot'

// What must be true on the railway before a permission, whatever the form says.

type Move = PilotCase<{ to: PlaceId }>
type IsOther = (pilot: Pilot, hop: Hop) => boolean

const first = (refusals: (Refusal | undefined)[]): Refusal | null => refusals.find(Boolean) ?? null

export function checkKnown({ setup, sections }: Position, hops: Hop[]): Refusal | null {
  const unknown = hops.find(({ sectionId }) => !sections[sectionId]?.statedAt)
  return unknown
    ? refuse(phrase('refusal.positionUnknown', { section: sectionName(setup, unknown.sectionId) }), [
        'Precaution.2',
      ])
    : null
}

export function checkClear(
  position: Position,
  hops: Hop[],
  isOther: IsOther,
  also: ClauseId[],
): Refusal | null {
  return first(
    hops.map((hop) => {
      const holder = holdersOf(position, hop.sectionId).find((pilot) => isOther(pilot, hop))
      if (!holder) return undefined
      const section = sectionName(position.setup, hop.sectionId)
      const reason = phrase('refusal.sectionHeld', { pilot: pilotName(holder), section })
      return refuse(reason, [...also, ...keepClearClauses(position.setup, hop)])
    }),
  )
}

export function checkBoardsFree(position: Position, hops: Hop[], isOther: IsOther): Refusal | null {
  return first(
    hops.map((hop) => {
      const claimant = claimantsOf(position, hop.to).find((pilot) => isOther(pilot, hop))
      if (!claimant) return undefined
      const reason = phrase('refusal.boardTaken', {
        pilot: pilotName(claimant),
        board: placeName(position.setup, hop.to),
      })
      return refuse(reason, ['Reading.4', 'XVII.III.iii'])
    }),
  )
}

export const positionKnown = (move: Move): Refusal | null => checkKnown(move.position, planOf(move).fresh)

/** What a pilot could run with no further word from the SM. An unused paper is still in its Loco Pilot's hands. */
const mayRun = (pilot: Pilot): Leg[] => [...legsAhead(pilot), ...unusedLegs(pilot)]

/** Where two pilots already hold a section and each would wait for the other, they come out in turn (Reading 16). */
function waitsItsTurn(other: Pilot, pilot: Pilot, { sectionId }: Hop): boolean {
  if (other.standsIn === sectionId || mayRun(other).some((leg) => leg.sectionId === sectionId)) return false
  return (
    pilot.standsIn === sectionId || (pilot.keeps.includes(sectionId) && onlyKeptBy(other).includes(sectionId))
  )
}

export function sectionClear(move: Move): Refusal | null {
  const { working, fresh } = planOf(move)
  const inFailure: ClauseId[] = working === 'bringOut' ? ['XVII.B.6.iii', 'Reading.5'] : []
  const isInTheWay = (other: Pilot, hop: Hop): boolean =>
    other.id !== move.pilot.id && !waitsItsTurn(other, move.pilot, hop)
  return checkClear(move.position, fresh, isInTheWay, inFailure)
}

export function stopBoardFree(move: Move): Refusal | null {
  const { position, pilot } = move
  // Two that each hold a way home from one board come to it in turn, too.
  const waits = (other: Pilot, { to }: Hop): boolean =>
    claimantsOf(position, to).includes(pilot) &&
    other.at !== to &&
    !mayRun(other).some((leg) => leg.to === to)
  return checkBoardsFree(
    position,
    planOf(move).fresh,
    (other, hop) => other.id !== pilot.id && !waits(other, hop),
  )
}

export function oneSectionAtATime(move: Move): Refusal | null {
  const { position, pilot, command } = move
  const { working } = planOf(move)
  if (working === 'bringOut')
    return command.to === STATION
      ? null
      : refuse(phrase('refusal.onlyHomeInFailure'), ['XVII.B.6.ii', 'Reading.7'])
  if (working === 'redInk' || neighboursOf(position.setup, pilot.at).includes(command.to)) return null
  const [from, to] = [placeName(position.setup, pilot.at), placeName(position.setup, command.to)]
  return refuse(phrase('refusal.notNextPlace', { from, to }), ['XVII.III.ii'])
}

export function oneMovementAtATime(move: Move): Refusal | null {
  const { pilot, command } = move
  const { working, fresh } = planOf(move)
  const name = pilotName(pilot)
  const holdsIt = working === 'bringOut' ? fresh.length === 0 : nextLeg(pilot)?.to === command.to
  if (holdsIt) return refuse(phrase('refusal.holdsAuthority', { pilot: name }), ['Reading.3'])

  const free = working === 'bringOut' ? !hasNotLeft(pilot) : ['atStation', 'standing'].includes(pilot.phase)
  return free ? null : refuse(phrase(`turn.${pilot.phase}`, { pilot: name }), ['Reading.3'])
}

export function lineEmptyInFailure(move: Move): Refusal | null {
  const { position, command } = move
  if (planOf(move).working !== 'redInk') return null
  const [out] = pilotsOnLine(position, lineOf(position.setup, command.to))
  return out
    ? refuse(phrase('refusal.pilotOutInFailure', { pilot: pilotName(out) }), ['XVII.B.6.i', 'XVII.B.6.iv'])
    : null
}

export function nearerPilotsFirst(move: Move): Refusal | null {
  const { position, pilot } = move
  if (planOf(move).working !== 'bringOut') return null
  const onTheWay = sectionsTo(position.setup, restingPlace(pilot)).slice(0, -1)
  // An engine that it left on the way cannot come out first, because this pilot holds the way home.
  const waitsForIt = (other: Pilot): boolean =>
    pilot.legs.some(({ sectionId }) => other.keeps.includes(sectionId))
  const nearer = position.pilots.find(
    (other) => onTheWay.some(({ id }) => id === restingPlace(other)) && !waitsForIt(other),
  )
  return nearer
    ? refuse(phrase('refusal.nearerFirst', { pilot: pilotName(nearer) }), ['Reading.7', 'XVII.B.6.ii'])
    : null
}

/** Two papers for one section could each be taken for the live one. */
export function unusedCancelledFirst(move: Move): Refusal | null {
  const { working, fresh } = planOf(move)
  const unused = unusedLegs(move.pilot).find((leg) =>
    fresh.some(({ sectionId }) => sectionId === leg.sectionId),
  )
  if (!unused || working === 'bringOut') return null
  return refuse(
    phrase('refusal.cancelUnusedFirst', { section: sectionName(move.position.setup, unused.sectionId) }),
    ['Reading.27'],
  )
}

export function crewed({ pilot }: PilotCase<unknown>): Refusal | null {
  return pilot.stabled
    ? refuse(phrase('refusal.stabled', { pilot: pilotName(pilot) }), ['XVII.I.3', 'Reading.16'])
    : null
}

export function checkEngineNotOut(
  { pilots }: Position,
  { id, engine }: Pick<Pilot, 'id' | 'engine'>,
): Refusal | null {
  const numbers = engineNumbers(engine)
  const out = pilots.find(
    (other) => other.id !== id && engineNumbers(other.engine).some((n) => numbers.includes(n)),
  )
  return out
    ? refuse(phrase('refusal.engineOut', { pilot: pilotName(out) }), ['Precaution.3', 'Reading.3'], 'engine')
    : null
}
