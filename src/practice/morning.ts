import { Desk } from '../desk/desk'
import type { Session, Submission } from '../desk/submission'
import { publicKeyOf } from '../exchange/keys'
import type { Database } from '../journal/dexie/database'
import { readPosition } from '../journal/dexie/head'
import { hasCommand } from '../journal/dexie/journal'
import { signingKey } from '../journal/dexie/keys'
import type { Command } from '../kernel/registry'
import { inEnglish } from '../messages/phrase'
import { NO_ANSWERS, type Vouching } from '../procedures/pilots/public'
import { runningLinesOf } from '../station/block-section'
import { STATION } from '../station/lines'
import { personOf, type Staff } from '../station/setup'
import { MINUTE_MS, type Instant } from '../station/time'
import {
  DAY_SM,
  IN_CHARGE_B,
  IN_CHARGE_C,
  IN_CHARGE_D,
  NIGHT_SM,
  PRACTICE_PIN,
  PRACTICE_SETUP,
} from './station'

/** The practice PIN is printed on the screen, so there is nothing to gain by stretching it. */
const PIN_ITERATIONS = 1
const LAST_COMMAND = 'practice-ready'

function dispatch(
  to: string,
  name: string,
  inCharge: Staff,
  work: string,
  lastVehicle: string,
  pn: string,
): Command {
  const [train = '', engine = ''] = name.split(' ')
  const confirmed = { advice: 'both', papersGoWithPilot: true, routeSet: true } as const
  return {
    type: 'sendPilot',
    ...NO_ANSWERS,
    ...confirmed,
    to,
    boundFor: to,
    train,
    engine,
    inCharge: personOf(inCharge),
    work,
    wagons: null,
    lastVehicle,
    pn,
  }
}

const left = (pilotId: number, to: string): Command => ({ type: 'depart', pilotId, to, acknowledged: true })

const arrived = (pilotId: number, place: string, vouching: Vouching): Command => ({
  type: 'arrive',
  pilotId,
  place,
  complete: true,
  lastVehicle: null,
  leftAt: null,
  vouching,
  note: '',
})

/** Works the hours before `now` through the real desk. If it was cut short, running it again finishes it. */
export async function workPracticeMorning(database: Database, now: Instant): Promise<void> {
  const restored = (await readPosition(database)).custody.inDoubtAt !== null
  if (restored || (await hasCommand(database, LAST_COMMAND))) return
  const session: Session & { staffId: string | null } = {
    staffId: null,
    set: (staffId) => void (session.staffId = staffId),
  }
  let [time, count] = [now, 0]
  const desk = new Desk(database, session, () => time, PIN_ITERATIONS)

  async function give(minutesAgo: number, command: Command, more: Partial<Submission> = {}): Promise<number> {
    time = now - minutesAgo * MINUTE_MS
    const { entries, refusals } = await desk.submit({ id: `practice-${++count}`, command, ...more })
    if (!entries[0]) throw new Error(refusals.map(({ reason }) => inEnglish(reason)).join(' '))
    return entries[0].number
  }
  const signedBy = ({ id }: Staff): Partial<Submission> => ({ proof: { staffId: id, pin: PRACTICE_PIN } })
  const withPin = { newPin: PRACTICE_PIN }
  const { name, code, swrEdition, staff, sections } = PRACTICE_SETUP

  const key = publicKeyOf(await signingKey(database))
  await give(345, { type: 'openStation', station: { name, code, swrEdition }, sm: NIGHT_SM, key }, withPin)
  for (let listed = 2; listed <= staff.length; listed++)
    await give(
      344,
      { type: 'changeSetup', setup: { ...PRACTICE_SETUP, staff: staff.slice(0, listed) } },
      withPin,
    )
  for (const { id } of sections)
    await give(340, { type: 'statePosition', sectionId: id, confirmed: true, lastMove: null })
  await give(338, { type: 'recordPnSheet', sheet: '114', status: 'in-use' })

  const cement = await give(
    322,
    dispatch(
      'cement',
      'BCN/E 70211',
      IN_CHARGE_B,
      'Place 42 empties, clear the loaded rake',
      '30091234565',
      '26',
    ),
  )
  const readAt = await give(316, left(cement, 'cement'))
  await give(283, { type: 'declare', readAt, signature: null }, signedBy(NIGHT_SM))
  await give(282, { type: 'takeOver', relieverId: DAY_SM.id, signature: null }, signedBy(DAY_SM))

  const rake = { name: 'KSN 14', wagonType: 'BOXN', count: 58, commodity: '', wagons: [], sick: false }
  await give(240, { type: 'enterRake', rake: { ...rake, load: 'empty' }, where: { place: 'coal' } })
  const first = await give(
    198,
    dispatch('coal', 'BOXN/E 27688', IN_CHARGE_C, 'Place 58 empties for loading', '61250619336', '82'),
  )
  await give(191, left(first, 'coal'))
  await give(
    167,
    arrived(first, 'coal', { by: 'pn', theirPn: '15', means: 'siding-phone', initials: '', pn: '' }),
  )
  await give(120, { type: 'writeNote', text: 'Signal maintainer attended point 21. Working normally.' })
  await give(90, {
    type: 'receivePilot',
    pilotId: cement,
    line: 'Line 3',
    by: 'shunt-signal',
    lineOccupied: null,
    routeSet: true,
  })
  const home = await give(84, arrived(cement, STATION, { by: 'pin' }), signedBy(IN_CHARGE_B))
  await give(83, { type: 'answerSecuring', leftId: String(home), answer: 'secured', by: IN_CHARGE_B.name })
  const loadId = await give(70, {
    type: 'stableLoad',
    line: 'Goods loop',
    train: 'BCN/L',
    wagons: '42 BCN loaded',
    engine: '',
    made: [
      'inside',
      'coupled',
      'chains',
      'wedges',
      'hand-brakes',
      'points',
      'collars',
      'brakes-first',
      'swr0',
    ],
    secured: true,
    by: 'P. Sample, Pointsman',
  })
  await give(69, { type: 'noteLoadRemark', loadId })
  for (const [signer, name] of [
    ['loco-pilot', 'L. Sample'],
    ['guard', 'G. Sample'],
  ] as const)
    await give(68, { type: 'signForLoad', loadId, signer, how: 'on-paper', name, signature: '' })

  await give(66, {
    type: 'openOrder',
    order: {
      kind: 'control',
      from: 'Control',
      number: '17',
      text: 'Advise when the coal rake is ready to leave.',
      pn: null,
    },
  })
  await give(62, {
    type: 'receiveCautionMessage',
    message: {
      on: runningLinesOf(PRACTICE_SETUP).slice(-1),
      km: '6/2-6/8',
      speedKmph: 45,
      reason: 'Sleeper renewal',
      imposedBy: 'SSE (P.Way)',
      number: '9',
      pn: null,
    },
  })
  await give(55, {
    type: 'listParty',
    party: { blockSectionId: 'east', name: 'Patrolmen', persons: 3, km: '241-246' },
  })

  await give(40, {
    type: 'passPn',
    purpose: 'line-clear',
    party: 'SM Samplegarh',
    train: '17011',
    way: 'given',
    pn: '39',
    theirPn: '',
    remark: '',
  })

  const second = await give(
    15,
    dispatch('coal', 'BOXN/E 31402', IN_CHARGE_D, 'Place 58 empties for loading', '86091510017', '47'),
  )
  await give(11, left(second, 'coal'), { id: LAST_COMMAND })
}
