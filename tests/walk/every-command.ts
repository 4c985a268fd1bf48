import { writeCode } from '../../src/exchange/code'
import { publicKeyOf } from '../../src/exchange/keys'
import { seriesAfter } from '../../src/kernel/papers/serials'
import type { Position } from '../../src/kernel/position'
import type { Command, Recorded } from '../../src/kernel/registry'
import type { DeviceCommand } from '../../src/procedures/device/commands'
import type { VisitorCommand } from '../../src/procedures/operating-in-charge/commands'
import type { YardDutyCommand } from '../../src/procedures/operating-in-charge/handover'
import { blankDispatch } from '../../src/procedures/pilots/next-steps'
import type { Pilot } from '../../src/procedures/pilots/pilot'
import { ENDINGS } from '../../src/procedures/push-back/facts'
import type { Where } from '../../src/procedures/rakes/facts'
import { RUNS } from '../../src/procedures/track/report'
import type { TripCommand } from '../../src/procedures/trip/commands'
import { runningLinesOf, type RunningLine } from '../../src/station/block-section'
import { STATION } from '../../src/station/lines'
import { SYSTEMS } from '../../src/station/setup'
import { MINUTE_MS } from '../../src/station/time'
import { LIGHT_ENGINE } from '../../src/station/vehicles'
import * as given from '../support/commands'
import * as desk from '../support/desk-books'
import { OTHER_KEY, STATION_KEY } from '../support/device'
import * as line from '../support/main-line'
import { enterRake, rakeNamed, release, split } from '../support/rakes'
import * as left from '../support/securing'
import { FIRST_SM, opening, SECOND_SM } from '../support/station'
import type { Chance } from './chance'
import {
  assistanceFor,
  cancelsOfUnused,
  correctAdvice,
  couplings,
  crew,
  examine,
  placesOf,
} from './pilot-offers'

export type StationCommand = Exclude<
  Command,
  DeviceCommand | TripCommand | VisitorCommand | YardDutyCommand
>['type']

interface Scene {
  position: Position
  entries: Recorded[]
  now: number
  chance: Chance
}
/** Commands of one type that might take effect now. */
type Offer = (scene: Scene) => Command[]

const MOST_OUT = 5
const KILOMETRES = ['245.400', '245/12-14', '239.2', '250/3', '231/4-6'] as const

const newTrain = ({ position }: Scene) => `T${position.entries}`
const hasRoom = ({ position }: Scene) => position.pilots.length < MOST_OUT

const forPilots =
  (offer: (pilot: Pilot, scene: Scene) => Command | Command[]): Offer =>
  (scene) =>
    scene.position.pilots.flatMap((pilot) => offer(pilot, scene))
const forPushBacks =
  (offer: (pushBackId: number, scene: Scene) => Command | Command[]): Offer =>
  (scene) =>
    scene.position.pushBacks.flatMap(({ id }) => offer(id, scene))
const forSignals =
  (offer: (signalId: number, scene: Scene) => Command): Offer =>
  (scene) =>
    scene.position.signals.map(({ id }) => offer(id, scene))
const forReports =
  (offer: (reportId: number, scene: Scene) => Command | Command[]): Offer =>
  (scene) =>
    [...scene.position.trackReports, ...scene.position.memosDue].flatMap(({ id }) => offer(id, scene))
const forLines =
  (offer: (on: RunningLine, scene: Scene) => Command | Command[]): Offer =>
  (scene) =>
    runningLinesOf(scene.position.setup).flatMap((on) => offer(on, scene))
const forSections =
  (offer: (sectionId: string, scene: Scene) => Command): Offer =>
  (scene) =>
    scene.position.setup.sections.map(({ id }) => offer(id, scene))

/** Any answer about the engine, given or not, true to the last or not. */
const formation = ({ chance }: Scene) => ({
  lastVehicle: chance.oneIn(6) ? LIGHT_ENGINE : given.LAST_VEHICLE,
  pushing: given.pushing({
    ahead: chance.of(false, false, true, null),
    back: chance.of(false, false, true),
    brakeVan: chance.of(true, true, false),
    exceptionalOrder: chance.of('', '1/2026'),
  }),
})

const PILOTS = {
  sendPilot: (scene) =>
    placesOf(scene.position).flatMap((boundFor) =>
      hasRoom(scene) && boundFor !== STATION
        ? given.send(newTrain(scene), blankDispatch(scene.position, boundFor).to, {
            boundFor,
            ...formation(scene),
          })
        : [],
    ),
  permitMove: forPilots(({ id }, scene) =>
    placesOf(scene.position).map((to) => given.permit(id, to, formation(scene))),
  ),
  depart: forPilots(({ id, legs }) => given.depart(id, legs[0]?.to ?? STATION)),
  arrive: forPilots(({ id, legs }, { chance }) =>
    legs.map(({ to }) =>
      given.arrive(id, to, {
        ...(chance.oneIn(8) && chance.of({ complete: false }, { lastVehicle: '99999' })),
        ...(chance.oneIn(3) && { admitted: { line: 'Line 1', routeSet: true } }),
      }),
    ),
  ),
  cancelAuthority: forPilots(({ id }) => given.cancel(id)),
  cancelUnused: forPilots(cancelsOfUnused),
  receivePilot: forPilots(({ id: pilotId }, { chance }) => ({
    type: 'receivePilot',
    pilotId,
    line: 'Line 1',
    by: chance.of('shunt-signal', 'pilot-in-memo'),
    lineOccupied: false,
    routeSet: true,
  })),
  correctAdvice: forPilots(({ id }) => correctAdvice(id)),
  reportLineExamined: forPilots(({ id }) => examine(id)),
  beginShunting: forPilots(({ id }) => given.beginShunting(id)),
  endShunting: forPilots(({ id }) => given.endShunting(id)),
  recordMove: (scene) => {
    const { position, chance, now } = scene
    const pilots = [...position.pilots.map(({ id }) => id), ...(hasRoom(scene) ? [newTrain(scene)] : [])]
    const fromPaper =
      chance.oneIn(4) && ({ basis: 'paper', arrived: { at: now + MINUTE_MS, theirPn: '' } } as const)
    return pilots.flatMap((who) => placesOf(position).map((to) => given.stray(who, to, { ...fromPaper })))
  },
  copyRow: (scene) => {
    const { position, chance, now } = scene
    const stranger = hasRoom(scene) ? [given.particulars(newTrain(scene))] : []
    return [...position.pilots, ...stranger].flatMap(({ train, engine }) =>
      position.setup.sections.map(({ id }) =>
        given.copy(
          train,
          id,
          chance.of('out', 'in', 'andBack'),
          [now, chance.oneIn(4) ? null : now + MINUTE_MS],
          {
            engine,
            stillThere: chance.oneIn(2),
          },
        ),
      ),
    )
  },
  turnBack: forPilots(({ id }) => given.turnBack(id)),
  reportFailed: forPilots(({ id: pilotId }) => ({ type: 'reportFailed', pilotId, where: 'km 1' })),
  sendAssistance: forPilots(({ id }, scene) =>
    hasRoom(scene) ? assistanceFor(scene.position, id, newTrain(scene)) : [],
  ),
  relieveInCharge: forPilots(({ id }) => crew(id)),
  changeEngine: forPilots(({ id: pilotId }, scene) => ({
    type: 'changeEngine',
    pilotId,
    engine: given.particulars(newTrain(scene)).engine,
    reason: '',
  })),
  leaveEngine: forPilots(({ id, train }, scene) =>
    hasRoom(scene) && !scene.chance.oneIn(4)
      ? given.leaveEngine(id, newTrain(scene), train)
      : { type: 'leaveEngine', pilotId: id, parting: null },
  ),
  couplePilots: forPilots(({ id }, { position }) => couplings(position, id)),
  noteSidingMemo: forPilots(({ id: pilotId, holdsSidingMemo }) => ({
    type: 'noteSidingMemo',
    pilotId,
    held: !holdsSidingMemo,
  })),
  reissueCautionOrder: forPilots(({ id: pilotId }) => ({
    type: 'reissueCautionOrder',
    pilotId,
    means: 'vhf',
  })),
  declareFailure: forSections(given.fail),
  restoreCommunication: forSections(given.restore),
} satisfies Partial<Record<StationCommand, Offer>>

const MAIN_LINE = {
  listParty: forLines(({ blockSectionId }, scene) => line.party(blockSectionId, newTrain(scene))),
  unlistParty: ({ position }) =>
    position.parties.map(({ id: partyId }) => ({ type: 'unlistParty', partyId })),
  askPushBack: forLines((on, scene) =>
    line.ask(on, {
      train: newTrain(scene),
      kind: scene.chance.of('goods', 'goods', 'passenger'),
      reason: scene.chance.of('stalled', 'flood', 'injured-person'),
      contact: scene.chance.of('phone', 'phone', 'walked', 'none'),
      km: scene.chance.of(null, '248'),
    }),
  ),
  correctPushBack: forPushBacks((pushBackId) => ({
    type: 'correctPushBack',
    pushBackId,
    details: { train: `C${pushBackId}`, engine: '', km: null, brakeVan: true, rides: 'other' },
  })),
  reportGateClosed: forPushBacks((id, { position }) => line.closeGates(position, id)),
  answerForParty: forPushBacks((id, { position, chance }) =>
    line.answerForParties(position, id, chance.oneIn(2)),
  ),
  reportShortOfSpot: forPushBacks((pushBackId, scene) =>
    forReports((reportId) => ({
      type: 'reportShortOfSpot',
      pushBackId,
      reportId,
      reportedBy: 'Guard',
      confirmed: true,
    }))(scene),
  ),
  permitPushBack: forPushBacks((id) => line.permit(id)),
  dropPushBack: forPushBacks((pushBackId) => ({ type: 'dropPushBack', pushBackId, reason: 'Not needed' })),
  recordPushedAnyway: forPushBacks((pushBackId) => ({ type: 'recordPushedAnyway', pushBackId, note: '' })),
  admitPushBack: forPushBacks((id) => line.admit(id)),
  reportPushBackIn: forPushBacks((id, { chance }) => line.arrive(id, chance.oneIn(2))),
  reportBlockSectionClear: forPushBacks((pushBackId) => ({
    type: 'reportBlockSectionClear',
    pushBackId,
    reportedBy: 'Guard',
    lineClear: true,
  })),
  endPushBack: forPushBacks((id) => ENDINGS.map((how) => line.end(id, { how }))),
  reportCrewTold: forPushBacks((pushBackId) => ({ type: 'reportCrewTold', pushBackId })),
  reportTrainGone: ({ position }) =>
    position.standingTrains.map(({ id: standingId }) => ({ type: 'reportTrainGone', standingId })),
  putSignalBack: (scene) => [
    line.putBack({
      train: newTrain(scene),
      state: scene.chance.of('standing', 'approaching'),
      holdsAuthority: scene.chance.oneIn(2),
    }),
  ],
  avertAtOnce: () => [{ type: 'avertAtOnce' }],
  reportAtAStand: forSignals((signalId) => ({ type: 'reportAtAStand', signalId })),
  adviseLocoPilot: forSignals((signalId, { chance }) => ({
    type: 'adviseLocoPilot',
    signalId,
    by: chance.of('memo', 'secured'),
  })),
  recordAcknowledgement: forSignals((signalId) => ({ type: 'recordAcknowledgement', signalId })),
  withdrawAuthority: forSignals((signalId) => ({ type: 'withdrawAuthority', signalId })),
  alterRoute: forSignals((signalId) => ({ type: 'alterRoute', signalId })),
  avertAccident: forSignals((signalId) => ({ type: 'avertAccident', signalId })),
  explainAverting: forSignals((signalId) => ({
    type: 'explainAverting',
    signalId,
    reason: 'Cattle',
    train: 'T9',
    holdsAuthority: false,
  })),
  takeSignalOffAgain: forSignals((signalId) => ({
    type: 'takeSignalOffAgain',
    signalId,
    routeUnchanged: true,
  })),
  reportTrack: forLines((on, { position }) =>
    position.trackReports.length < 2 ? { type: 'reportTrack', on } : [],
  ),
  detailTrack: forReports((id, { chance }) => line.locate(id, chance.of(...KILOMETRES))),
  recordTold: forReports((reportId) => ({ type: 'recordTold', reportId, whom: 'SM at the other end' })),
  recordTrackMemo: forReports((id, { chance }) =>
    chance.oneIn(2) ? line.memo(id, chance.of(...KILOMETRES)) : [],
  ),
  waiveTrackMemo: forReports((reportId) => ({
    type: 'waiveTrackMemo',
    reportId,
    reason: 'Went to the other end',
  })),
  confirmTrainsStopped: forReports(line.allStopped),
  restartReportingTrain: forReports((reportId) => ({
    type: 'restartReportingTrain',
    reportId,
    pnReceived: { pn: given.freshPn(), from: 'Controller' },
  })),
  issueTrackCaution: forLines((on, scene) =>
    RUNS.map((run) =>
      line.caution(on, { run, train: newTrain(scene), heading: scene.chance.of('outward', 'inward') }),
    ),
  ),
  accountForTrains: forLines((on, { position, chance }) => ({
    type: 'accountForTrains',
    on,
    as: chance.of('told', 'through'),
    orders: position.trackReports.flatMap(({ sent }) => sent.map(({ entry }) => entry)),
  })),
  reportPassed: forReports((reportId) => ({ type: 'reportPassed', reportId, train: 'T2', note: '' })),
  confirmUnsafe: forReports((id, { chance }) => (chance.oneIn(3) ? line.unsafe(id) : [])),
  recordInspection: forReports((id, { chance }) => line.inspect(id, chance.oneIn(2))),
  certifyTrack: forReports((id, { chance }) =>
    line.certify(id, chance.of<'normal' | number>('normal', 30, 5), chance.of(...KILOMETRES)),
  ),
  liftTrackRestriction: forReports((reportId) => ({
    type: 'liftTrackRestriction',
    reportId,
    engineer: 'E. Example',
  })),
  withdrawTrackReport: forReports((reportId, { chance }) =>
    chance.oneIn(3) ? { type: 'withdrawTrackReport', reportId, reason: 'Slip', wrongLine: true } : [],
  ),
  issueSpeedCaution: (scene) => [
    {
      type: 'issueSpeedCaution',
      situationId: 'non-interlocked',
      answers: { clamped: true, integrity: true, verified: true, instructions: true },
      instructedKmph: null,
      train: newTrain(scene),
      engine: '',
      place: 'Eastpur',
    },
  ],
} satisfies Partial<Record<StationCommand, Offer>>

const forLoads =
  (offer: (loadId: number, scene: Scene) => Command): Offer =>
  (scene) =>
    scene.position.stabledLoads.map(({ id }) => offer(id, scene))

const LEFT_STANDING = {
  answerSecuring: ({ position, chance }) =>
    position.unsecured.map(({ id }) => left.answer(id, chance.of('secured', 'not-confirmed', 'none'))),
  reportVehiclesLeft: ({ chance }) => [
    left.reportLeft('Spur', { answer: chance.of('secured', 'not-confirmed') }),
  ],
  stableLoad: (scene) => [left.stable(newTrain(scene), { secured: scene.chance.of(true, false) })],
  checkLoad: forLoads((loadId) => left.checkLoad(loadId)),
  noteLoadRemark: forLoads((loadId) => ({ type: 'noteLoadRemark', loadId })),
  adviseControlOfLoad: forLoads((loadId) => left.tellControl(loadId)),
  signForLoad: forLoads((loadId, { chance }) =>
    left.signFor(loadId, { signer: chance.of('guard', 'loco-pilot') }),
  ),
  releaseLoad: forLoads((loadId) => left.release(loadId)),
} satisfies Record<string, Offer>

const otherSm = ({ duty }: Position) => (duty.sm?.id === FIRST_SM.id ? SECOND_SM : FIRST_SM)

function recordOn({ now }: Scene, { trip, inCharge }: Pilot) {
  const home = { at: now, leftAt: null, complete: true, lastVehicle: given.LAST_VEHICLE }
  const about = { name: inCharge.name, stationKey: null, subject: trip ?? '', since: now, until: now }
  return writeCode(
    { kind: 'record', practice: false, role: 'pilot-in-charge', ...about, spoken: [], home },
    OTHER_KEY,
  )
}

const THE_DESK = {
  openStation: () => opening([]).slice(0, 1),
  declare: ({ position }) => [{ type: 'declare', readAt: position.entries, signature: null }],
  takeOver: ({ position }) => [{ type: 'takeOver', relieverId: otherSm(position).id, signature: null }],
  takeOverAlone: ({ position }) => [
    {
      type: 'takeOverAlone',
      reliever: otherSm(position),
      readAt: position.entries,
      reason: 'Taken ill',
      signature: null,
    },
  ],
  changeSetup: forSections((id, { position: { setup }, chance }) => {
    const change = chance.of(
      { speedKmph: chance.of(10, 30) },
      { system: chance.of(...SYSTEMS) },
      { pushing: chance.of('no', 'no-reversal', 'authorised') },
    )
    const sections = setup.sections.map((one) => (one.id === id ? { ...one, ...change } : one))
    return { type: 'changeSetup', setup: { ...setup, sections }, reference: 'CS 1' }
  }),
  statePosition: forSections((sectionId) => ({
    type: 'statePosition',
    sectionId,
    confirmed: true,
    lastMove: null,
  })),
  writeNote: () => [{ type: 'writeNote', text: 'Rain' }],
  recordPnSheet: ({ chance }) => [
    { type: 'recordPnSheet', sheet: '7', status: chance.of('in-use', 'finished', 'lost') },
  ],
  passPn: ({ chance }) => [desk.passPn({ way: chance.of('given', 'received', 'both') })],
  openOrder: ({ chance }) => [desk.order({ pn: chance.of(null, given.freshPn()) })],
  closeOrder: ({ position }) => position.orders.map(({ id }) => desk.closeOrder(id)),
  receiveCautionMessage: forLines((on) => desk.caution([on])),
  cancelCautionMessage: ({ position }) => position.cautionMessages.map(({ id }) => desk.cancelCaution(id)),
  cancelPn: () => [{ type: 'cancelPn', pn: given.freshPn(), reason: 'Misread' }],
  reprint: ({ entries }) =>
    entries
      .slice(-20)
      .flatMap(({ fact, number }) =>
        'papers' in fact ? { type: 'reprint', entry: number, papers: fact.papers } : [],
      ),
  signForPapers: ({ entries }) => entries.slice(-20).map((entry) => given.signFor(entry)),
  imposeRestriction: forSections((sectionId) => ({
    type: 'imposeRestriction',
    sectionId,
    caution: { km: '1.2', speedKmph: 10, reason: 'Soft bank' },
  })),
  liftRestriction: ({ position }) =>
    position.restrictions.map(({ id }) => ({
      type: 'liftRestriction',
      restriction: id,
      orderedBy: 'E. Example',
    })),
  setPin: () => [{ type: 'setPin', staffId: SECOND_SM.id, voucherId: null, informed: 'Controller' }],
  compareRecord: (scene) =>
    scene.position.pilots.slice(0, 1).map((pilot) => ({
      type: 'compareRecord',
      code: recordOn(scene, pilot),
      practice: false,
      stationKey: publicKeyOf(STATION_KEY),
      ours: [],
      arrivalHome: null,
    })),
  recordKey: ({ chance }) => [{ type: 'recordKey', key: chance.of(STATION_KEY, OTHER_KEY) }],
  recordDamage: ({ position, chance }) => [
    {
      type: 'recordDamage',
      damage: [{ kind: 'changed', entry: position.entries }],
      positionInDoubt: chance.oneIn(8),
    },
  ],
  recordRules: ({ chance }) => [
    {
      type: 'recordRules',
      packs: [{ id: 'ours', railway: null, source: 'Sample', amendment: chance.of('1', '2'), clauses: {} }],
    },
  ],
  signForRules: ({ position: { duty, amendments } }) => [
    { type: 'signForRules', staffId: duty.sm?.id ?? '', edition: amendments?.inForce.entry ?? 0 },
  ],
  retireTablet: ({ chance }) => (chance.oneIn(4) ? [{ type: 'retireTablet', confirmed: true }] : []),
  takeUpBackup: ({ position, now }) =>
    position.custody.retiredAt === null
      ? []
      : [
          {
            type: 'takeUpBackup',
            sm: otherSm(position),
            series: seriesAfter(position.serials.series),
            key: OTHER_KEY,
            backupMadeAt: now,
            overBooks: null,
          },
        ],
  remarkOnInspection: () => [
    {
      type: 'remarkOnInspection',
      inspector: { id: null, name: 'T. Specimen' },
      designation: 'TI',
      text: 'Seen',
      signature: 'M1 1L9 9',
    },
  ],
} satisfies Partial<Record<StationCommand, Offer>>

const forRakes =
  (offer: (rake: Position['rakes'][number], scene: Scene) => Command | Command[]): Offer =>
  (scene) =>
    scene.position.rakes.flatMap((rake) => offer(rake, scene))
const anywhere = ({ position: { setup, pilots }, chance }: Scene) =>
  chance.of<Where>(
    { place: 'station' },
    ...setup.sections.map(({ id }) => ({ place: id })),
    ...pilots.map(({ id }) => ({ pilotId: id })),
  )

const RAKES = {
  enterRake: (scene) =>
    scene.position.rakes.length < MOST_OUT ? [enterRake(`R${scene.position.entries}`, anywhere(scene))] : [],
  locateRake: forRakes(({ id }, scene) => ({ type: 'locateRake', rakeId: id, where: anywhere(scene) })),
  confirmRakeTaken: forRakes(({ id }) => ({ type: 'confirmRakeTaken', rakeId: id })),
  timeRake: forRakes(({ id }, { chance }) => ({
    type: 'timeRake',
    rakeId: id,
    which: chance.of('arrived', 'placed', 'drawn'),
  })),
  releaseRake: forRakes(({ id }) => release(id)),
  changeRake: forRakes(({ id }, { position }) => ({
    type: 'changeRake',
    rakeId: id,
    rake: rakeNamed(`C${position.entries}`),
  })),
  splitRake: forRakes(({ id }, { position }) => split(id, `S${position.entries}`, 2)),
  joinRakes: forRakes(({ id }, { position }) =>
    position.rakes.map((other): Command => ({
      type: 'joinRakes',
      rakeId: id,
      otherId: other.id,
      name: 'Joined',
    })),
  ),
  seeRakeOff: forRakes(({ id }) => ({ type: 'seeRakeOff', rakeId: id, destination: '' })),
} satisfies Partial<Record<StationCommand, Offer>>

const latest = ({ entries, chance }: Scene) => entries.slice(chance.of(-1, -3, -12))

const PUTTING_RIGHT = {
  strikeEntry: (scene) => (hasRoom(scene) ? latest(scene).map(({ number }) => given.strike(number)) : []),
  correctValue: (scene) =>
    latest(scene).flatMap(({ number, happenedAt }) => [
      given.correct(number, 'time', happenedAt + scene.chance.of(-1, 1) * MINUTE_MS),
      given.correct(number, 'train', `X${scene.position.entries}`),
      given.correct(number, 'engine', String(60_000 + scene.position.entries)),
      given.correct(number, scene.chance.of('pnGiven', 'pnReceived'), given.freshPn()),
      given.correct(number, 'km', scene.chance.of(...KILOMETRES)),
    ]),
} satisfies Partial<Record<StationCommand, Offer>>

/** A command that is added to the station and not to one of these does not compile. */
export const OFFERS: Record<StationCommand, Offer> = {
  ...PILOTS,
  ...MAIN_LINE,
  ...LEFT_STANDING,
  ...THE_DESK,
  ...RAKES,
  ...PUTTING_RIGHT,
}

const typesOf = (offers: object) => Object.keys(offers) as StationCommand[]
const times = (count: number, types: StationCommand[]) => Array.from({ length: count }, () => types).flat()

/** What to draw from. Ordinary working comes oftenest, so that mishaps meet pilots that are well on their way. */
export const DECKS = {
  sidings: [
    ...typesOf(OFFERS),
    ...times(4, typesOf(PILOTS)),
    ...times(12, typesOf(PUTTING_RIGHT)),
    ...times(20, [
      'sendPilot',
      'permitMove',
      'permitMove',
      'depart',
      'arrive',
      'arrive',
      'statePosition',
      'restoreCommunication',
    ]),
  ],
  mainLine: [
    ...typesOf(OFFERS),
    ...times(4, typesOf(MAIN_LINE)),
    ...times(10, typesOf(PUTTING_RIGHT)),
    ...times(8, [
      'issueTrackCaution',
      'certifyTrack',
      'permitPushBack',
      'reportGateClosed',
      'answerForParty',
      'unlistParty',
      'reportPassed',
      'takeOver',
    ]),
  ],
  wagons: [
    ...times(2, typesOf(RAKES)),
    ...typesOf(LEFT_STANDING),
    ...typesOf(PUTTING_RIGHT),
    ...times(3, ['sendPilot', 'permitMove', 'depart', 'arrive', 'arrive']),
  ],
}

/** Whose PIN goes with a command. */
export function witnessFor({ duty }: Position, command: Command) {
  if (command.type === 'takeOver') return command.relieverId
  return command.type === 'takeOverAlone' ? command.reliever.id : (duty.sm?.id ?? null)
}
