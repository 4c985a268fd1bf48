import { writeCode } from '../../src/exchange/code'
import { publicKeyOf } from '../../src/exchange/keys'
import type { Command, Recorded } from '../../src/kernel/registry'
import { spokenIn } from '../../src/procedures/compare/spoken'
import type { Posting } from '../../src/procedures/device/posting'
import { recordOfDay } from '../../src/procedures/operating-in-charge/record'
import { recordOfTrip } from '../../src/procedures/trip/record'
import { dayOf } from '../../src/station/time'
import { freshPn, LAST_VEHICLE, type CommandNamed } from './commands'
import { MORNING, TestBooks } from './station'

export const STATION_KEY = '11'.repeat(32)
export const OTHER_KEY = '22'.repeat(32)
const DEVICE_KEY = '33'.repeat(32)

export function tripOf({ fact }: Recorded) {
  const trip = fact.type === 'pilotPermitted' && fact.trip
  if (!trip) throw new Error('That entry gave no trip')
  return trip
}

/** The code on the authority that an entry issued. */
export const codeOf = (entry: Recorded, key = STATION_KEY, practice = false) =>
  writeCode({ kind: 'trip', practice, trip: tripOf(entry) }, key)

const spokenBy = ({ books }: TestBooks) => spokenIn(books.ledger, books.diary)

export const scan = (station: TestBooks, code: string): CommandNamed<'compareRecord'> => ({
  type: 'compareRecord',
  code,
  practice: false,
  stationKey: publicKeyOf(STATION_KEY),
  ours: spokenBy(station),
  arrivalHome: null,
})

// A device's commands with every answer given.

export const LEAVE: CommandNamed<'leave'> = {
  type: 'leave',
  pointsSecured: true,
  authorityHandedOver: true,
  formation: { lastVehicle: LAST_VEHICLE, propulsion: 'leading' },
}
export const REACH: CommandNamed<'reach'> = {
  type: 'reach',
  pointsSecured: true,
  insideFoulingMark: true,
  complete: true,
  lastVehicle: LAST_VEHICLE,
}

export const report = (pn = freshPn(), theirPn = ''): CommandNamed<'reportArrival'> => ({
  type: 'reportArrival',
  pn,
  means: 'vhf',
  theirPn,
})

export const askFor = (to: string): CommandNamed<'askToMove'> => ({
  type: 'askToMove',
  request: { to, load: '58 BOXN', lastVehicle: LAST_VEHICLE, propulsion: 'leading' },
})

const dictation = (pn: string) => ({ pn, means: 'vhf', serial: '', lastMove: 'none' }) as const

export const permission = (pn = freshPn()): CommandNamed<'enterPermission'> => ({
  type: 'enterPermission',
  ...dictation(pn),
  operatingInCharge: { pn: '', from: '' },
  authorityGiven: false,
})

export const rewrite = (): CommandNamed<'rewriteAuthority'> => ({
  type: 'rewriteAuthority',
  means: 'vhf',
  serial: '',
  lastMove: 'none',
  operatingInCharge: { pn: '', from: '' },
  engine: '31402',
  lastVehicle: LAST_VEHICLE,
  paperTakenBack: true,
  reason: 'Slip in writing',
})

export const agreeToCancel = (to: string, pn = freshPn(), theirPn = ''): CommandNamed<'agreeToCancel'> => ({
  type: 'agreeToCancel',
  to,
  pn,
  theirPn,
  means: 'vhf',
  notMoved: true,
})

export const admit = (train: string, engine: string, ownPn = freshPn(), pn = freshPn()) =>
  ({ type: 'admitPilot', train, engine, ownPn, pn, means: 'vhf', yardClear: true }) as const

export const dispatch = (visitorId: number, ownPn = freshPn(), pn = freshPn()) =>
  ({
    type: 'dispatchPilot',
    visitorId,
    ...dictation(pn),
    ownPn,
    yardClear: true,
    lastVehicle: LAST_VEHICLE,
    load: '58 BOXN',
  }) as const

export const POSTING: Posting = { station: 'Demopuram', siding: 'power', nearEnd: '' }

/** An in-charge's books, without storage. */
export class TestDevice extends TestBooks {
  constructor(name: string, posting: Posting | null = null, now = MORNING) {
    super()
    this.now = now
    this.must({ type: 'openDevice', practice: false, name, posting })
  }

  get device() {
    if (!this.position.device) throw new Error('The device is not open')
    return this.position.device
  }

  get phase() {
    return this.position.working?.phase
  }

  work(...commands: Command[]) {
    for (const command of commands) this.must(command)
    return this
  }

  /** What it shows to the station. */
  get code() {
    const { device, position, now } = this
    const record = position.working
      ? recordOfTrip(device, position.working, spokenBy(this))
      : recordOfDay(device, position.setup, dayOf(now), spokenBy(this), now)
    return writeCode(record, DEVICE_KEY)
  }
}
