import type { Entered } from '../../kernel/effects'
import type { Position, Stored } from '../../kernel/position'
import type { Change, Place, Slip, Slips } from '../../kernel/put-right/slips'
import type { Step, Value } from '../../kernel/put-right/step'
import type { Person } from '../../station/setup'
import { findPilot, pilotBefore } from './decide'
import type { PilotFact } from './facts'
import { advisedLastVehicle } from './legs'
import { pilotName, type Particulars } from './pilot'

// Which of a pilot's steps may be struck, and which of their values corrected.

function about(entered: Entered<PilotFact>): Pick<Step, 'matters' | 'name'> {
  const { fact } = entered
  const other =
    'attached' in fact
      ? fact.attached
      : 'partedFrom' in fact
        ? fact.partedFrom
        : 'assisting' in fact
          ? fact.assisting.party
          : fact.pilotId
  return {
    matters: [...new Set([fact.pilotId, other])].map((id) => `pilot/${id}`),
    name: pilotName(pilotBefore(entered)),
  }
}

/** A fact keeps the legs that its pilot already held, the last vehicle as advised and the in-charge's name. */
function follows<Of extends PilotFact>(original: Of, { entry, name, was, value }: Change): Of {
  const fact: PilotFact = original
  const [old, now] = [String(was), String(value)]
  const put = <Text extends string | null>(text: Text): Text | string => (text === was ? now : text)
  const copies: Stored = {}
  if ('legs' in fact && (name === 'pnGiven' || name === 'lastVehicle')) {
    const key = name === 'pnGiven' ? 'pn' : name
    copies.legs = fact.legs.map((leg) =>
      name === 'lastVehicle' || leg.permission === entry ? { ...leg, [key]: put(leg[key]) } : leg,
    )
  }
  if (name === 'lastVehicle' && fact.type === 'pilotArrived') copies.lastVehicle = put(fact.lastVehicle)
  if (name === 'lastVehicle' && 'advised' in fact) copies.advised = put(fact.advised)
  if (name === 'engine' && fact.type === 'pilotsCoupled') copies.engine = fact.engine.replace(old, () => now)
  if (name === 'train' && fact.type === 'engineLeft')
    copies.particulars = { ...fact.particulars, train: put(fact.particulars.train) }
  if ((name === 'train' || name === 'engine') && 'assisting' in fact)
    copies.assisting = { ...fact.assisting, name: fact.assisting.name.replace(old, () => now) }
  if (name === 'inCharge') {
    if (fact.type === 'engineLeft' && fact.particulars.inCharge.name === was)
      copies.particulars = { ...fact.particulars, inCharge: { id: null, name: now } }
    if ('pnReceived' in fact && fact.pnReceived)
      copies.pnReceived = { ...fact.pnReceived, from: put(fact.pnReceived.from) }
    if ('confirmation' in fact && fact.confirmation)
      copies.confirmation = { ...fact.confirmation, name: put(fact.confirmation.name) }
  }
  return { ...original, ...copies }
}

const step = <Of extends PilotFact>(is: Step['is'], values: Slip<Of>['values'] = {}): Slip<Of> => ({
  is,
  about,
  values,
  follows,
})

const aside = <Of extends PilotFact>(values: Slip<Of>['values'] = {}): Slip<Of> => ({
  ...step('report', values),
  aside: true,
})

/** So that a member of staff can still confirm with a PIN. */
function personNamed({ setup }: Position, name: Value): Person {
  return { id: setup.staff.find((member) => member.name === name)?.id ?? null, name: String(name) }
}

/** Only the entry that first names a pilot has its particulars. Later ones repeat them. */
function particulars<Of extends Extract<PilotFact, { particulars: unknown }>>(): Slip<Of>['values'] {
  const place = (key: keyof Particulars): Place<Of> => ({
    get: ({ fact, position }) =>
      findPilot(position, fact.pilotId)
        ? undefined
        : key === 'inCharge'
          ? fact.particulars.inCharge.name
          : fact.particulars[key],
    set: ({ fact, position }, value) => ({
      ...fact,
      particulars: { ...fact.particulars, [key]: key === 'inCharge' ? personNamed(position, value) : value },
    }),
  })
  return { train: place('train'), engine: place('engine'), inCharge: place('inCharge') }
}

/** A value that an entry also writes on each leg that it gives. */
function onLegs<Of extends Extract<PilotFact, { legs: unknown }>>(
  name: 'pnGiven' | 'lastVehicle',
): Place<Of> {
  const get = ({ fact, number }: Entered<Extract<PilotFact, { legs: unknown }>>): string | undefined =>
    (name === 'pnGiven'
      ? 'pnGiven' in fact && fact.pnGiven
      : fact.legs.find(({ permission }) => permission === number)?.lastVehicle) || undefined
  return {
    get,
    set: (entered, value) => ({
      ...follows(entered.fact, { entry: entered.number, name, was: get(entered) ?? null, value }),
      ...(name === 'pnGiven' && { pnGiven: value }),
    }),
  }
}

const VOUCHED = {
  pnReceived: 'confirmation.pn',
  pnGiven: 'confirmation.pnGiven',
} as const

/** Only an exchange of PNs at the station has initials. */
const initials = <Of extends Extract<PilotFact, { confirmation: unknown }>>(): Place<Of> => ({
  get: ({ fact: { confirmation } }) => (confirmation?.by === 'pn' && confirmation.initials) || undefined,
  set: ({ fact }, value) => ({ ...fact, confirmation: { ...fact.confirmation, initials: String(value) } }),
})

export const SLIPS: Slips<PilotFact> = {
  pilotPermitted: step('permission', {
    ...particulars(),
    pnGiven: onLegs('pnGiven'),
    lastVehicle: onLegs('lastVehicle'),
    pnReceived: 'pnReceived.pn',
    name: 'pnReceived.from',
    load: 'load',
    work: 'dispatch.work',
    // One that was left out can be put in.
    locoPilot: {
      get: ({ fact }) => (fact.dispatch ? (fact.locoPilot ?? null) : undefined),
      set: ({ fact }, name) => ({ ...fact, locoPilot: String(name) }),
    },
  }),
  assistanceSent: step('permission', { ...particulars(), name: 'orderedBy' }),
  shuntingBegan: step('paper', { pnGiven: onLegs('pnGiven') }),
  authorityCancelled: step('cancellation', { pnReceived: 'pnReceived.pn', remark: 'reason' }),
  unusedAuthorityCancelled: step('cancellation', { pnReceived: 'pnReceived.pn', remark: 'reason' }),
  moveRecorded: step('report', { ...particulars(), pnGiven: onLegs('pnGiven'), remark: 'note' }),
  pilotLeft: step('report'),
  pilotArrived: step('report', {
    ...VOUCHED,
    name: initials(),
    leftAt: {
      get: (entered) =>
        entered.fact.leftAt ??
        (['authorised', 'standing'].includes(pilotBefore(entered).phase) ? null : undefined),
      set: ({ fact }, leftAt) => ({ ...fact, leftAt: Number(leftAt) }),
    },
    // One that differs from the advice would not have freed the section. Then it is the advice that is corrected.
    lastVehicle: {
      get: (entered) =>
        advisedLastVehicle(pilotBefore(entered), entered.fact.place) ? undefined : entered.fact.lastVehicle,
      set: ({ fact }, vehicle) => ({ ...fact, lastVehicle: String(vehicle) }),
    },
  }),
  lastVehicleDiffered: step('report'),
  adviceCorrected: step('report', { lastVehicle: 'lastVehicle', remark: 'reason' }),
  arrivedIncomplete: step('report', { remark: 'note' }),
  lineExamined: step('report', { name: 'examinedBy' }),
  pilotTurnedBack: step('report', { ...VOUCHED, name: initials(), remark: 'reason' }),
  pilotFailed: step('report', { remark: 'where' }),
  shuntingEnded: step('report', { pnReceived: 'pnReceived.pn' }),
  pilotStabled: step('report'),
  engineLeft: step('report', particulars()),
  pilotsCoupled: step('report', {
    lastVehicle: {
      get: ({ fact }) => fact.lastVehicle,
      set: ({ fact }, vehicle) => ({
        ...fact,
        lastVehicle: String(vehicle),
        legs: fact.legs.map((leg) =>
          leg.lastVehicle === fact.lastVehicle ? { ...leg, lastVehicle: String(vehicle) } : leg,
        ),
      }),
    },
  }),
  pilotReceived: aside({ line: 'line' }),
  sidingMemoNoted: aside(),
  inChargeRelieved: aside({
    inCharge: {
      get: ({ fact }) => fact.inCharge.name,
      set: ({ fact, position }, name) => ({ ...fact, inCharge: personNamed(position, name) }),
    },
  }),
  engineChanged: aside({ engine: 'engine', remark: 'reason' }),
  cautionOrderReissued: aside(),
  arrivalTakenBack: step('fixed'),
}
