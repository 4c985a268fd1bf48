import * as z from 'zod/mini'
import { messageSchema, purposeIn } from '../../exchange/read-back'
import { phrase, phraseSchema, type Phrase } from '../../messages/phrase'
import { isDeviceFact, type DeviceFact } from '../../procedures/device/facts'
import { quoted } from '../../procedures/pilots/books/words'
import { pilotBefore } from '../../procedures/pilots/evolve'
import type { PilotFact } from '../../procedures/pilots/facts'
import { unusedOf } from '../../procedures/pilots/legs'
import { pilotName, type Pilot } from '../../procedures/pilots/pilot'
import { messagesAt, type Messages } from '../../procedures/pilots/pn-messages'
import { pushBackBefore } from '../../procedures/push-back/evolve'
import { wayBack } from '../../procedures/push-back/push-back'
import { findReport } from '../../procedures/track/report'
import { placeName } from '../../station/lines'
import { dayOf } from '../../station/time'
import { isPilotFact, type Recorded } from '../facts'
import type { Position } from '../position'
import { pnsSpoken } from '../spoken'

const ledgerLine = z.object({
  entry: z.int(),
  kind: z.enum(['given', 'received', 'cancelled']),
  day: z.string(),
  at: z.number(),
  pn: z.string(),
  /** To or from whom. */
  party: phraseSchema,
  /** The pilot, or the train on the main line. */
  pilot: z.string(),
  purpose: phraseSchema,
  /** Where a PN of this station's came from. */
  source: phraseSchema,
  by: z.string(),
  red: z.boolean(),
  /** What it was for, as the other end's device knows it. */
  message: z.optional(messageSchema),
})
export type LedgerLine = z.infer<typeof ledgerLine>
export const ledgerLineSchema: z.ZodMiniType<LedgerLine> = ledgerLine

const NOTHING = phrase('nothing')
const person = (name: string): Phrase => phrase('ledger.person', { name })

function purposeOf({ setup }: Position, { fact, number }: Recorded<PilotFact>): Phrase {
  switch (fact.type) {
    case 'pilotPermitted': {
      const legs = fact.legs.filter(({ permission, part }) => permission === number && part !== 'back')
      const serial = legs.flatMap((leg) => leg.serial ?? []).join(', ')
      return phrase('ledger.for.authority', { serial, place: placeName(setup, legs.at(-1)?.to ?? '') })
    }
    case 'pilotArrived':
      return phrase('ledger.for.arrival', { place: placeName(setup, fact.place) })
    case 'unusedAuthorityCancelled':
      return phrase('ledger.for.authorityCancelled')
    case 'moveRecorded':
    case 'authorityCancelled':
    case 'pilotTurnedBack':
    case 'shuntingBegan':
    case 'shuntingEnded':
      return phrase(`ledger.for.${fact.type}`)
    default:
      return NOTHING
  }
}

interface Occasion extends Pick<LedgerLine, 'pilot' | 'purpose' | 'red'> {
  /** Who gets our PN, if nobody gave one in return. */
  givenTo: Phrase
  messages?: Messages
}

function messagesOf({ setup }: Position, { fact, number }: Recorded<PilotFact>, pilot: Pilot): Messages {
  const at = (step: string, place = pilot.at, known = pilot): Messages =>
    messagesAt(setup, known, step, place)
  switch (fact.type) {
    case 'pilotPermitted': {
      const leg = fact.legs.find(({ permission }) => permission === number)
      return at('permitMove', leg?.to, fact.dispatch ? { ...pilot, trip: leg?.serial ?? null } : pilot)
    }
    case 'pilotArrived':
      return at('arrive', fact.place)
    case 'shuntingBegan':
    case 'shuntingEnded':
      return at('beginShunting')
    case 'authorityCancelled':
      return at('cancelAuthority')
    case 'unusedAuthorityCancelled':
      return at('cancelUnused', unusedOf(pilot, fact.permission)[0]?.sectionId)
    case 'pilotTurnedBack':
      return at('turnBack')
    default:
      return {}
  }
}

function occasionAtSiding(position: Position, fact: DeviceFact): Occasion | null {
  const message = 'messages' in fact && (fact.messages.received ?? fact.messages.given)
  if (!message) return null
  const trip = fact.type === 'tripTaken' ? fact.trip : position.device?.working?.trip
  const pilot = 'train' in fact ? fact : trip
  const givenTo = phrase('smOf', { station: trip?.station ?? position.setup.name })
  return {
    pilot: pilot ? pilotName(pilot) : '',
    purpose: purposeIn(message),
    red: false,
    givenTo,
    messages: fact.messages,
  }
}

function occasionOf(position: Position, entry: Recorded): Occasion | null {
  const { fact } = entry
  if (fact.type === 'pushBackPermitted') {
    const { request } = pushBackBefore(position, fact)
    const advance = wayBack(position.setup, request).from
    const givenTo =
      request.contact === 'relayed' ? phrase('smOf', { station: advance }) : phrase('ledger.crew')
    return { pilot: request.train, purpose: phrase('ledger.for.pushBack'), red: false, givenTo }
  }
  if (fact.type === 'trackTrainRestarted') {
    const pilot = findReport(position, fact.reportId)?.train ?? ''
    return { pilot, purpose: phrase('ledger.for.restart'), red: false, givenTo: NOTHING }
  }
  if (isDeviceFact(fact)) return occasionAtSiding(position, fact)
  if (!isPilotFact(fact)) return null
  const pilot = pilotBefore(position, fact)
  return {
    pilot: pilotName(pilot),
    purpose: purposeOf(position, { ...entry, fact }),
    messages: messagesOf(position, { ...entry, fact }, pilot),
    red: ('legs' in fact ? fact.legs : pilot.legs).some(({ red }) => red),
    givenTo:
      fact.type === 'pilotPermitted' && fact.dispatch
        ? phrase('ledger.locoPilot')
        : person(pilot.inCharge.name),
  }
}

function sourceOf({ setup, pns }: Position, entry: Recorded): Phrase {
  if (entry.fact.type === 'moveRecorded') return NOTHING
  if (setup.pnSource === 'tablet') return phrase('ledger.drawn')
  return pns.sheet === null ? phrase('ledger.typed') : phrase('ledger.sheet', { sheet: pns.sheet })
}

export function ledgerLinesFor(position: Position, entry: Recorded): LedgerLine[] {
  const { fact, number, happenedAt: at, by } = entry
  const common = { entry: number, day: dayOf(at), at, by: by.name, source: sourceOf(position, entry) }
  if (fact.type === 'pnCancelled') {
    const purpose = quoted(fact.reason) ?? phrase('ledger.sameAsLast')
    return [{ ...common, kind: 'cancelled', pn: fact.pn, party: NOTHING, pilot: '', purpose, red: false }]
  }
  const { given, received } = pnsSpoken(fact)
  const occasion = (given ?? received) && occasionOf(position, entry)
  if (!occasion) return []
  const { givenTo, messages, ...about } = { ...common, ...occasion }
  const lines: (LedgerLine | null)[] = [
    given === null
      ? null
      : {
          ...about,
          kind: 'given',
          pn: given,
          message: messages?.given,
          party: received ? person(received.from) : givenTo,
        },
    received && {
      ...about,
      kind: 'received',
      message: messages?.received,
      pn: received.pn,
      party: person(received.from),
      source: NOTHING,
    },
  ]
  return lines.filter((line) => line !== null)
}
