import { cautionOrderTitle } from '../../kernel/papers/addressee'
import { NO_STATE } from '../../kernel/position'
import type { Procedure } from '../../kernel/procedure'
import { byItself } from '../../kernel/put-right/slips'
import { phrase } from '../../messages/phrase'
import { BOOKS } from './books'
import { decideForSpeed, SPEED_RULES, type SpeedCommand } from './commands'
import { speedFactSchema, type SpeedFact } from './facts'
import { HELP } from './help'
import { en } from './messages/en'
import { SPEED_PACKS } from './pack'
import type { SpeedOrder } from './papers/order'

declare module '../../kernel/registry' {
  interface Procedures {
    speeds: { state: object; fact: SpeedFact; command: SpeedCommand; paper: SpeedOrder }
  }
}

/** Looking up a speed limit, and the caution order that gives it. */
export const speeds: Procedure<'speeds'> = {
  state: NO_STATE,
  messages: en,
  help: HELP,
  facts: speedFactSchema,
  rules: SPEED_RULES,
  decide: decideForSpeed,
  evolve: { speedCautionIssued: null },
  books: BOOKS,
  slips: { speedCautionIssued: byItself(phrase('putRight.cautionOrder'), {}) },
  packs: SPEED_PACKS,
  papers: { 'speed-caution-order': { title: cautionOrderTitle } },
  // The tablet may never hear of the train again, so the order lasts out the duty that issued it.
  isInForce: ({ duty }, entry, { kind }) => kind === 'speed-caution-order' && entry > duty.firstEntry,
}
