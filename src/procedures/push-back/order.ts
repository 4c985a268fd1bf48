import { addresseeOf, followed, type Speed } from '../../kernel/papers/addressee'
import { nextCautionNumber } from '../../kernel/papers/serials'
import type { Position } from '../../kernel/position'
import { english, inEnglish, phrase, type Phrase } from '../../messages/phrase'
import type { ClauseId } from '../../rulebook/clause-id'
import { packFor } from '../../rulebook/packs'
import type { Duty } from '../../rulebook/schema'
import { blockSectionOf, runningLineName } from '../../station/block-section'
import { stretchOf } from '../../station/kilometre'
import { timeOf } from '../../station/time'
import { partyName } from '../parties/public'
import { spotsFor, type Spot } from '../track/public'
import type { PushBackCase } from './case'
import { PUSH_BACK_PACKS, type PushBackPack } from './pack'
import type { PushBackOrder } from './papers/order'
import { headingBack, partiesBehind, reportsBehind, wayBack } from './push-back'
import type { Request } from './request'
import type { PushBack } from './state'

export const lookoutOf = ({ guard }: Request): 'guard' | 'alp' => (guard === false ? 'alp' : 'guard')
export const placeOfLookout = ({ brakeVan, rides }: Request): 'walking' | 'leading' | 'other' =>
  brakeVan === false ? 'walking' : (rides ?? 'other')

interface SpeedBack {
  speed: Speed
  because: Phrase
  clause: ClauseId
  spots: Spot[]
}

/** From where the lookout rides, and lower still if the track behind is reported (Precaution 12). */
function speedBack(position: Position, pack: PushBackPack, pushBack: PushBack): SpeedBack {
  const { request } = pushBack
  const place = placeOfLookout(request)
  const reports = reportsBehind(position, pushBack)
  const engine = stretchOf(request.km ?? '')
  const start = engine
    ? {
        km: wayBack(position.setup, request).sign > 0 ? engine.toKm : engine.fromKm,
        place: english('pushBack.whereItStands'),
      }
    : undefined
  const trip = { heading: headingBack(request), run: 'train', poorVisibility: false, start } as const
  // One speed holds for the whole move, so each spot adds only its dead stop.
  const spots = spotsFor(position.setup, reports, trip, ({ clause, stopShortMetres, stopShortMasts }) => ({
    clause,
    stopShortMetres,
    stopShortMasts,
    atTheStop: english('pushBack.atTheStop'),
  }))
  const lookout = phrase(`pushBack.lookout.${lookoutOf(request)}`)
  const because = phrase(`pushBack.speed.${place}`, { lookout })
  if (place === 'walking') return { speed: 'walking', because, clause: pack.cites.noBrakeVan, spots }
  const own = place === 'leading' ? pack.leadingKmph : pack.otherKmph
  const overTrack = Math.min(
    ...spotsFor(position.setup, reports, trip).flatMap(({ overKmph }) => overKmph ?? []),
  )
  return overTrack < own
    ? { speed: overTrack, because: phrase('pushBack.speed.track'), clause: 'Precaution.12', spots }
    : { speed: own, because, clause: pack.cites.speed, spots }
}

export interface Briefing extends SpeedBack {
  lookout: PushBackOrder['lookout']
  parties: ReturnType<typeof partiesBehind>
}

/** How the move is to be made, and who is in its way. The screens show it, and the order is written from it. */
export function briefingOn(position: Position, pushBack: PushBack): Briefing {
  return {
    ...speedBack(position, packFor(position.setup, PUSH_BACK_PACKS), pushBack),
    lookout: lookoutOf(pushBack.request),
    parties: partiesBehind(position, pushBack),
  }
}

function dutiesOf({ position, pack, pushBack: { request } }: PushBackCase): Duty[] {
  const hasGates = blockSectionOf(position.setup, request.on.blockSectionId).gates.length > 0
  const applying = [undefined, placeOfLookout(request), hasGates && 'gates', request.kind]
  const lookout = english(`pushBack.lookout.${lookoutOf(request)}`)
  return pack.duties
    .filter(({ when }) => applying.includes(when))
    .map(({ text, clauses }) => ({
      text: text.replaceAll('{lookout}', lookout),
      clauses:
        request.guard === false && text.includes('{lookout}') ? [...clauses, pack.cites.noGuard] : clauses,
    }))
}

/** All that the crew is told, whether it is printed or read out. */
export function orderFor(subject: PushBackCase, pn: string): PushBackOrder {
  const { position, moment, pack, pushBack } = subject
  const { setup } = position
  const { request } = pushBack
  const { train, km, contact, on } = request
  const { from: advance, to: rear } = wayBack(setup, request)
  const { speed, because, spots, lookout, parties } = briefingOn(position, pushBack)
  const written = contact === 'walked'
  const place = km === null ? english('pushBack.whereItStands') : english('paper.kmLower', { km })
  return {
    kind: 'push-back-order',
    ...addresseeOf(position, request, moment.now),
    follows: followed(contact === 'phone' ? pack.cites.telephone : pack.cites.cautionOrder, pack),
    number: written ? nextCautionNumber(position, moment.now) : null,
    spokenTo: written
      ? null
      : contact === 'relayed'
        ? english('smOf', { station: advance })
        : english('pushBack.theCrew', { train }),
    permission: english('pushBack.permission', {
      train,
      place,
      station: rear,
      line: runningLineName(setup, on),
    }),
    reason: pushBack.reason,
    speed,
    speedBecause: inEnglish(because),
    lookout,
    pn,
    pnFrom: english('smOf', { station: rear }),
    gates: pushBack.gates.map(({ gate, gateman, at }) =>
      english('pushBack.gateClosed', { gate, gateman, time: timeOf(at) }),
    ),
    notReached: parties.filter(({ warned }) => !warned).map(partyName),
    spots,
    duties: dutiesOf(subject),
    reception: english(on.line === null ? 'pushBack.reception.single' : 'pushBack.reception.double', {
      station: rear,
    }),
  }
}
