import type { Entered } from '../../kernel/effects'
import type { Position } from '../../kernel/position'
import type { Place, PuttingRight, Slip, Slips, Standing } from '../../kernel/put-right/slips'
import type { Step } from '../../kernel/put-right/step'
import { phrase } from '../../messages/phrase'
import { runningLineName } from '../../station/block-section'
import { kmPhrase } from '../../station/kilometre'
import { partiesIn } from '../parties/public'
import type { PushBackFact } from './facts'
import { findPushBack, isPushing, pushBackBefore, pushingOn, stateOfPushBack } from './push-back'
import { standingText } from './standing'
import type { PushBack } from './state'

function about({ position, fact, number }: Entered<PushBackFact>): Pick<Step, 'matters' | 'name'> {
  if (fact.type === 'pushBackTrainGone') return { matters: [`standing/${fact.standingId}`], name: fact.train }
  // A train left standing is a matter of its own, which this entry opens.
  const matters = [
    ...('pushBackId' in fact ? [`pushBack/${fact.pushBackId}`] : []),
    ...('standing' in fact ? [`standing/${number}`] : []),
  ]
  return { matters, name: ('request' in fact ? fact : pushBackBefore(position, fact)).request.train }
}

const step = <Of extends PushBackFact>(values: Slip<Of>['values'] = {}): Slip<Of> => ({
  is: 'report',
  about,
  values,
})

const ofRequest = <Of extends Extract<PushBackFact, { request: unknown }>>(): Slip<Of> => {
  const place = (key: 'train' | 'engine' | 'km'): Place<Of> => ({
    get: ({ fact }) => fact.request[key],
    set: ({ fact }, value) => ({ ...fact, request: { ...fact.request, [key]: value } }),
  })
  return {
    ...step<Of>({ train: place('train'), engine: place('engine'), km: place('km') }),
    within: ({ fact }) => fact.request.on.blockSectionId,
    follows: (fact, { name, was, value }) =>
      (name === 'train' || name === 'engine' || name === 'km') && fact.request[name] === was
        ? { ...fact, request: { ...fact.request, [name]: value } }
        : fact,
  }
}

export const SLIPS: Slips<PushBackFact> = {
  pushBackAsked: ofRequest(),
  pushBackExempt: ofRequest(),
  pushBackUnasked: ofRequest(),
  pushBackCorrected: ofRequest(),
  pushBackRefused: ofRequest(),
  pushBackTrainGone: {
    ...step(),
    follows: (fact, { name, value }) => (name === 'train' ? { ...fact, train: String(value) } : fact),
  },
  pushBackCrewTold: step(),
  pushBackGateClosed: step({ name: 'gateman' }),
  pushBackPartyAnswered: step(),
  pushBackShortOfSpot: step({ name: 'reportedBy' }),
  pushBackPermitted: {
    is: 'permission',
    about,
    values: { pnGiven: 'pnGiven', pnReceived: 'pnReceived.pn', name: 'pnReceived.from' },
  },
  pushBackDropped: step({ remark: 'reason' }),
  pushBackWithoutPermission: step({ remark: 'note' }),
  pushBackAdmitted: step({ line: 'line' }),
  pushBackArrived: step({ name: 'reportedBy' }),
  pushBackIncomplete: step({ name: 'reportedBy' }),
  pushBackLineExamined: step({ name: 'reportedBy' }),
  pushBackEnded: step({ name: 'reportedBy', remark: 'reason' }),
}

function standingOf({ setup }: Position, pushBack: PushBack): Standing[] {
  const { train, on, km } = pushBack.request
  const [key, line] = [`pushBack/${pushBack.id}`, runningLineName(setup, on)]
  const open = { key, text: phrase('declare.pushBack', { train, line, state: stateOfPushBack(pushBack) }) }
  const closed: Standing = {
    key: `${key}/line`,
    text: phrase('standing.lineClosed', { line }),
    toEnd: { word: phrase('word.pushBack', { train }), clauses: ['Precaution.11'] },
    onReturn: phrase('warning.lineClosed', { line }),
  }
  // Which gates, parties and spots lie in its way goes by where it started.
  const from = { key: `${key}/${km}`, text: phrase('standing.pushingFrom', { train, place: kmPhrase(km) }) }
  const gates = pushBack.gates.map(({ gate, gateman }) => ({
    key: `${key}/gate/${gate}`,
    text: phrase('did.pushBack.gateClosed', { gate, gateman }),
  }))
  return [open, ...(isPushing(pushBack) ? [closed] : []), ...(pushBack.permission ? [from] : []), ...gates]
}

export const PUTTING_RIGHT: PuttingRight = {
  standing: (position) => [
    ...position.pushBacks.flatMap((pushBack) => standingOf(position, pushBack)),
    ...position.standingTrains.map((one): Standing => ({
      key: `standing/${one.id}`,
      text: standingText(one),
    })),
  ],
  resting: (before, after) =>
    after.pushBacks.flatMap(({ id, request, permission }) => {
      const was = findPushBack(before, id)
      if (!was || !permission) return []
      const { train, on } = request
      const isNew = ({ id }: { id: number }): boolean =>
        ![...before.parties, ...before.pushBacks].some((one) => one.id === id)
      const unknown = [...partiesIn(after, on.blockSectionId), ...pushingOn(after, on)].some(isNew)
      return unknown || was.request.km !== request.km
        ? { entry: permission.entry, warning: phrase('warning.pushBack', { train }) }
        : []
    }),
}
