import { setup, type AnyStateMachine } from 'xstate'
import type { Recorded } from '../../kernel/facts'
import { ask, commandsOf, guardsOf, machineTypes } from '../../kernel/machine'
import { advance, notOpen, refused } from '../../kernel/matters'
import { refuse, ruleFor, type Case, type Decision } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import type { Device } from '../device/device'
import { pilotName } from '../pilots/pilot'
import { VISITOR_RULES, type VisitorCommand } from './commands'
import type { YardFact } from './facts'
import { OWN_SIDING, type Yard, type Visitor } from './yard'

const commands = commandsOf(VISITOR_RULES)
const mayReachFarEnd = {
  ...commands('recordAtFarEnd', 'cancelWithSm'),
  postReachedFarEnd: 'closed',
  postCancelled: 'inYard',
}

/** A pilot in an operating in-charge's register. It holds the section in every state but `inYard`. */
export const visitorMachine: AnyStateMachine = setup({
  types: machineTypes<Visitor>(),
  guards: guardsOf(VISITOR_RULES),
  actions: { record: () => undefined },
}).createMachine({
  id: 'visitor',
  initial: 'none',
  context: ({ input }) => input,
  states: {
    none: { on: { ...commands('admitPilot', 'findInYard'), postAdmitted: 'coming', postFound: 'inYard' } },
    coming: {
      on: { ...commands('recordInYard', 'cancelWithSm'), postArrived: 'inYard', postCancelled: 'closed' },
    },
    inYard: {
      on: {
        ...commands('dispatchPilot', 'recordLeftUnasked'),
        postDispatched: 'authorised',
        postLeftUnasked: 'going',
      },
    },
    authorised: { on: { ...commands('recordLeftSiding'), ...mayReachFarEnd, postLeft: 'going' } },
    going: { on: mayReachFarEnd },
    closed: {},
  },
})

const STRANGER: Visitor = { id: 0, phase: 'none', train: '', engine: '', since: 0, row: null, opened: 0 }

export const findVisitor = ({ visitors }: Yard, id: number): Visitor | undefined =>
  visitors.find((one) => one.id === id)

export function decideForVisitor(given: Case<VisitorCommand>, device: Device): Decision {
  const visitor = 'visitorId' in given.command ? findVisitor(device.post, given.command.visitorId) : STRANGER
  if (!visitor) return refused(notOpen())
  const subject = { ...given, device, visitor }
  return ask(
    { machine: visitorMachine, phase: visitor.phase, context: visitor },
    ruleFor(VISITOR_RULES, subject),
    subject,
    () => refuse(phrase('post.outOfTurn', { pilot: pilotName(visitor) }), ['XVII.II.i']),
  )
}

export function applyToPost(device: Device, entry: Recorded<YardFact>, nearEnd: string): Device {
  const { fact, number, happenedAt: at } = entry
  const { post } = device
  if (fact.type === 'postDeclared') return { ...device, post: { ...post, declared: fact.outgoing } }
  if (fact.type === 'postTakenOver')
    return { ...device, person: fact.reliever.sm, since: at, post: { ...post, declared: null } }

  const before = findVisitor(post, fact.visitorId) ?? { ...STRANGER, id: fact.visitorId }
  const opened = 'row' in fact && { train: fact.train, engine: fact.engine, row: fact.row, opened: number }
  const moves = {
    postArrived: { from: nearEnd, to: OWN_SIDING, at },
    postReachedFarEnd: { from: OWN_SIDING, to: nearEnd, at },
  }
  return {
    ...device,
    post: {
      visitors: advance(visitorMachine, post.visitors, { ...before, ...opened, since: at }, entry),
      rows: post.rows + (opened ? 1 : 0),
      lastMove:
        fact.type === 'postArrived' || fact.type === 'postReachedFarEnd' ? moves[fact.type] : post.lastMove,
      declared: null,
    },
  }
}
