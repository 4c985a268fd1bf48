import { checkPackUnchanged } from '../../kernel/matters'
import { memoTitle } from '../../kernel/papers/addressee'
import type { Procedure } from '../../kernel/procedure'
import { phrase } from '../../messages/phrase'
import { BOOKS } from './books'
import { SIGNAL_RULES, type SignalCommand } from './commands'
import { EVOLVE } from './evolve'
import { signalFactSchema, type SignalFact } from './facts'
import { HELP } from './help'
import { decideForSignal, signalMachine } from './machine'
import { en } from './messages/en'
import { SIGNAL_PACKS } from './pack'
import type { SignalMemo } from './papers/memo'
import { openSignals } from './signal'
import { PUTTING_RIGHT, SLIPS } from './slips'
import { STATE, type SignalsState } from './state'

declare module '../../kernel/registry' {
  interface Procedures {
    signals: { state: SignalsState; fact: SignalFact; command: SignalCommand; paper: SignalMemo }
  }
}

/** Putting back a signal that was off for a train. */
export const signals: Procedure<'signals'> = {
  state: STATE,
  messages: en,
  help: HELP,
  facts: signalFactSchema,
  rules: SIGNAL_RULES,
  machine: signalMachine,
  decide: decideForSignal,
  evolve: EVOLVE,
  books: BOOKS,
  slips: SLIPS,
  puttingRight: PUTTING_RIGHT,
  packs: SIGNAL_PACKS,
  papers: { 'signal-memo': { title: (memo) => memoTitle(phrase('paper.name.signal-memo'), memo) } },
  isInForce: ({ signals }, entry) =>
    signals.some(({ advice, acknowledged }) => advice?.entry === entry && !acknowledged),
  openMatters: openSignals,
  obstacleToSetup: ({ signals, setup }, after) =>
    signals.length > 0 ? checkPackUnchanged(setup, after, SIGNAL_PACKS) : null,
}
