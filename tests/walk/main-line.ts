// Each model offers every command, sound and unsound, and knows from the rule texts when a permission is wrong.
import { strict as assert } from 'node:assert'
import type { Command } from '../../src/kernel/registry'
import type { Request } from '../../src/procedures/push-back/request'
import { RUNS } from '../../src/procedures/track/report'
import type { RunningLine } from '../../src/station/block-section'
import { Junction } from '../support/junction'
import * as given from '../support/main-line'
import type { Model } from './explore'

const BOTH = [true, false]

const NO_PUSH_BACK = {
  request: null as Request | null,
  gates: [] as string[],
  answered: false,
  moving: false,
}

export function pushBackModel(
  on: RunningLine,
): Model<typeof NO_PUSH_BACK & { party: boolean; unsafe: boolean }> {
  const station = new Junction()
  const gates =
    station.position.setup.blockSections
      .find(({ id }) => id === on.blockSectionId)
      ?.gates.map(({ name }) => name) ?? []
  const requests = (['rear', 'advance'] as const).flatMap((we) => [
    ...(['phone', 'walked', 'relayed', 'none'] as const).map((contact) => given.ask(on, { we, contact })),
    given.ask(on, { we, kind: 'passenger', reason: 'injured-person' }),
  ])
  return {
    start: station.position,
    told: { ...NO_PUSH_BACK, party: false, unsafe: false },
    offers({ pushBacks: [open], parties: [party], trackReports: [report], memosDue: [due] }) {
      if (due) return [{ type: 'waiveTrackMemo', reportId: due.id, reason: 'R' }]
      const pushBackId = open?.id ?? 0
      const partyId = party?.id ?? 0
      return [
        ...(open ? [] : requests),
        party ? { type: 'unlistParty', partyId } : given.party(on.blockSectionId, 'Patrol'),
        ...(report
          ? [given.inspect(report.id, true), given.certify(report.id, 'normal')]
          : [{ type: 'reportTrack', on } as const]),
        ...gates.flatMap((gate) =>
          ['G', ''].map((gateman): Command => ({ type: 'reportGateClosed', pushBackId, gate, gateman })),
        ),
        ...[{}, { noTrainBehind: false }, { pn: '' }].map((flaw) => given.permit(pushBackId, flaw)),
        ...[{}, { by: 'signals' as const }, { pointsClamped: false }].map((way) =>
          given.admit(pushBackId, way),
        ),
        ...BOTH.flatMap((yes): Command[] => [
          { type: 'answerForParty', pushBackId, partyId, warned: yes },
          given.arrive(pushBackId, yes),
          given.end(pushBackId, { crewKnows: yes }),
          { type: 'reportBlockSectionClear', pushBackId, reportedBy: 'K', lineClear: yes },
        ]),
        { type: 'dropPushBack', pushBackId, reason: 'R' },
        { type: 'recordPushedAnyway', pushBackId, note: '' },
      ]
    },
    witness(told, command) {
      const over = { ...told, ...NO_PUSH_BACK }
      switch (command.type) {
        case 'askPushBack':
          return {
            ...over,
            request: command.request,
            moving: command.request.contact === 'none' || command.request.kind === 'passenger',
          }
        case 'listParty':
        case 'unlistParty':
          return { ...told, party: command.type === 'listParty', answered: false }
        case 'reportTrack':
        case 'certifyTrack':
          return { ...told, unsafe: command.type === 'reportTrack' }
        case 'reportGateClosed':
          assert(command.gateman)
          return { ...told, gates: [...told.gates, command.gate].sort() }
        case 'answerForParty':
          return { ...told, answered: true }
        case 'permitPushBack':
          assert(told.request?.we === 'rear' || told.request?.contact === 'walked')
          assert(command.noTrainBehind && command.pn && !told.unsafe && !told.moving)
          assert(told.gates.length === gates.length && (!told.party || told.answered))
          return { ...told, moving: true }
        case 'recordPushedAnyway':
          return { ...told, moving: true }
        case 'admitPushBack':
          assert(told.moving && told.request?.we === 'rear')
          assert(command.by === 'signals' ? on.line === null : command.pointsClamped)
          return told
        case 'reportPushBackIn':
          return command.complete ? over : told
        case 'endPushBack':
          assert(command.crewKnows)
          return over
        case 'reportBlockSectionClear':
          assert(command.lineClear)
          return over
        case 'dropPushBack':
          assert(!told.moving)
          return over
        default:
          return told
      }
    },
  }
}

export function signalModel(): Model<string[]> {
  const taps = [
    'reportAtAStand',
    'recordAcknowledgement',
    'withdrawAuthority',
    'alterRoute',
    'avertAccident',
  ] as const
  return {
    start: new Junction().position,
    told: [],
    offers: ({ signals: [signal] }) => {
      if (!signal)
        return (['approaching', 'standing'] as const).flatMap((state) =>
          BOTH.map((holdsAuthority) => given.putBack({ state, holdsAuthority })),
        )
      const signalId = signal.id
      return [
        ...taps.map((type) => ({ type, signalId })),
        ...(['secured', 'memo'] as const).map((by): Command => ({ type: 'adviseLocoPilot', signalId, by })),
        { type: 'explainAverting', signalId, reason: 'R', train: 'T1', holdsAuthority: false },
        { type: 'takeSignalOffAgain', signalId, routeUnchanged: true },
      ]
    },
    witness(told, command) {
      const has = (what: string) => told.includes(what)
      if (command.type === 'putSignalBack')
        return [command.state, ...(command.holdsAuthority ? ['authority'] : [])]
      if (command.type === 'recordAcknowledgement') assert(has('adviseLocoPilot'))
      if (command.type === 'alterRoute') {
        assert(has(has('approaching') ? 'reportAtAStand' : 'recordAcknowledgement'))
        assert(!has('authority') || has('withdrawAuthority'))
      }
      return ['alterRoute', 'takeSignalOffAgain'].includes(command.type)
        ? []
        : [...new Set([...told, command.type])].sort()
    },
  }
}

const NOTHING_KNOWN = {
  placed: false,
  memo: false,
  stopped: false,
  sent: false,
  passed: false,
  unsafe: false,
  finding: null as 'fault' | 'none' | null,
  ridden: false,
  restricted: false,
}

/** As good as nothing known, but the memo is still to come. */
const CERTIFIED = { ...NOTHING_KNOWN }

export function trackModel(
  pack: 'ncr-track' | 'scr-track',
  on: RunningLine,
  allMustStop: boolean,
): Model<typeof NOTHING_KNOWN> {
  const north = pack === 'ncr-track'
  return {
    start: new Junction(pack).position,
    told: NOTHING_KNOWN,
    offers: ({ trackReports: [report], memosDue: [due] }) => {
      if (due)
        return [
          given.memo(due.id, '245.400'),
          given.memo(due.id, '250.100'),
          { type: 'waiveTrackMemo', reportId: due.id, reason: 'R' },
        ]
      if (!report) return [{ type: 'reportTrack', on }]
      const { id: reportId } = report
      return [
        given.locate(reportId, '245.400'),
        given.memo(reportId, '245.400'),
        given.allStopped(reportId),
        ...RUNS.map((run) => given.caution(on, { run })),
        { type: 'reportPassed', reportId, train: 'T2', note: '' },
        given.unsafe(reportId),
        ...BOTH.map((fault) => given.inspect(reportId, fault)),
        ...(['normal', 30, null] as const).map((speed) => given.certify(reportId, speed)),
        { type: 'liftTrackRestriction', reportId, engineer: 'E' },
        { type: 'withdrawTrackReport', reportId, reason: 'R', wrongLine: true },
      ]
    },
    witness(told, command, fact) {
      const ended = told.memo ? NOTHING_KNOWN : CERTIFIED
      switch (command.type) {
        case 'waiveTrackMemo':
          return NOTHING_KNOWN
        case 'detailTrack':
          return { ...told, placed: true }
        case 'recordTrackMemo':
          // After a certificate for normal speed, only a memo that names another place leaves anything open.
          return told === CERTIFIED && command.km === '245.400'
            ? NOTHING_KNOWN
            : { ...told, placed: true, memo: true }
        case 'confirmTrainsStopped':
          return { ...told, stopped: true }
        case 'issueTrackCaution': {
          const footplate = command.run === 'footplate'
          const [spot] =
            'papers' in fact ? fact.papers.flatMap((paper) => ('spots' in paper ? paper.spots : [])) : []
          assert(spot && (spot.overKmph ?? command.run === 'engineerByRail'))
          if (told.restricted) return { ...told, sent: true }
          assert(told.placed && (north || told.memo) && (!allMustStop || told.stopped))
          assert(footplate ? north && told.finding === 'none' : !told.unsafe)
          assert(spot.stopKm !== null || (footplate ? !told.unsafe : !north && told.passed))
          return { ...told, sent: true, ridden: told.ridden || footplate }
        }
        case 'reportPassed':
          assert(told.sent && !told.unsafe)
          return { ...told, passed: true }
        case 'confirmUnsafe':
          return { ...told, unsafe: true, passed: false, finding: null, ridden: false, restricted: false }
        case 'recordInspection':
          return command.visibleFault
            ? { ...told, finding: 'fault', unsafe: true, passed: false, ridden: false }
            : { ...told, finding: 'none', ridden: false }
        case 'certifyTrack':
          assert(
            command.speed !== null && told.finding && (!north || told.finding === 'fault' || told.ridden),
          )
          return command.speed === 'normal'
            ? ended
            : { ...told, placed: true, restricted: true, unsafe: false }
        case 'liftTrackRestriction':
          assert(told.restricted)
          return ended
        case 'withdrawTrackReport':
          assert(!told.unsafe && !told.finding && !told.memo)
          return NOTHING_KNOWN
        default:
          return told
      }
    },
  }
}
