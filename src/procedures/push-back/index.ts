import { checkLinesUnchanged, checkPackUnchanged } from '../../kernel/matters'
import { cautionOrderTitle } from '../../kernel/papers/addressee'
import type { Procedure } from '../../kernel/procedure'
import { phrase } from '../../messages/phrase'
import { isRunningLine } from '../../station/block-section'
import { BOOKS } from './books'
import { PUSH_BACK_RULES, type PushBackCommand } from './commands'
import { openPushBacks } from './declaration'
import { EVOLVE } from './evolve'
import { pushBackFactSchema, withNoneStanding, type PushBackFact } from './facts'
import { HELP } from './help'
import { decideForPushBack, pushBackMachine } from './machine'
import { en } from './messages/en'
import { PUSH_BACK_PACKS } from './pack'
import type { PushBackOrder } from './papers/order'
import { lineClosedFor, pushingOn, untoldReports } from './push-back'
import { PUTTING_RIGHT, SLIPS } from './slips'
import { standingOn, standingText } from './standing'
import { STATE, type PushBackState } from './state'

declare module '../../kernel/registry' {
  interface Procedures {
    pushBack: { state: PushBackState; fact: PushBackFact; command: PushBackCommand; paper: PushBackOrder }
  }
}

/** Pushing back a train from a block section. */
export const pushBack: Procedure<'pushBack'> = {
  state: STATE,
  messages: en,
  help: HELP,
  facts: pushBackFactSchema,
  upcasters: {
    pushBackRefused: withNoneStanding,
    pushBackDropped: withNoneStanding,
    pushBackEnded: withNoneStanding,
  },
  rules: PUSH_BACK_RULES,
  machine: pushBackMachine,
  decide: decideForPushBack,
  evolve: EVOLVE,
  books: BOOKS,
  slips: SLIPS,
  puttingRight: PUTTING_RIGHT,
  packs: PUSH_BACK_PACKS,
  papers: {
    'push-back-order': {
      title: ({ number }) =>
        number === null ? phrase('paper.name.spoken-push-back') : cautionOrderTitle({ number }),
      isSpoken: ({ number }) => number === null,
    },
  },
  isInForce: (position, entry) =>
    position.pushBacks.some(
      (one) =>
        one.reception?.entry === entry ||
        (one.permission?.entry === entry &&
          one.phase !== 'incomplete' &&
          untoldReports(position, one).length === 0),
    ),
  openMatters: openPushBacks,
  onLine: (position, on) => ({
    bars: pushingOn(position, on).map(lineClosedFor),
    standing: standingOn(position, on).map(standingText),
  }),
  obstacleToSetup({ setup, pushBacks }, after) {
    const busy = pushBacks.map(({ request }) => request.on)
    return busy.length > 0
      ? (checkLinesUnchanged(setup, after, busy) ?? checkPackUnchanged(setup, after, PUSH_BACK_PACKS))
      : null
  },
  followSetup: (_, { setup, standingTrains }) => ({
    standingTrains: standingTrains.filter(({ on }) => isRunningLine(setup, on)),
  }),
}
