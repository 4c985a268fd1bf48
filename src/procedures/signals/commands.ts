import { bounded } from '../../kernel/bounds'
import { addresseeOf, followed } from '../../kernel/papers/addressee'
import { nextMemoSerial } from '../../kernel/papers/serials'
import { nextEntry } from '../../kernel/position'
import { needed, refuse, unlessDone } from '../../kernel/refusal'
import type { Case, Check, CommandOf, Rule, Rules, Timed } from '../../kernel/rule'
import { english, phrase } from '../../messages/phrase'
import type { ClauseId } from '../../rulebook/clause-id'
import { linesIn } from '../../station/block-section'
import type { Setup } from '../../station/setup'
import type { SignalsPack } from './pack'
import type { SignalMemo } from './papers/memo'
import { outstandingOn, type Outstanding } from './signal'
import { ADVICE_MEANS, type Signal } from './state'

interface SignalCase<Command> extends Case<Command> {
  signal: Signal
  pack: SignalsPack
}
type SignalRule<Type extends string, More = unknown> = Rule<
  SignalCase<{ type: Type; signalId: number } & More>
>

interface PutSignalBack extends Timed {
  type: 'putSignalBack'
  train: string
  signals: string
  state: 'approaching' | 'standing'
  holdsAuthority: boolean
  reason: string
}

export function clauseFor({ cites }: SignalsPack, step: Outstanding): ClauseId {
  if (step === 'reportAtAStand') return cites.approaching
  return step === 'withdrawAuthority' ? cites.authority : cites.acknowledgement
}

/** Only a standing train on a line worked both ways can. With no block section set up, the line may be either. */
export const mayHoldAuthority = ({ blockSections }: Setup, state: PutSignalBack['state'] | null): boolean =>
  state === 'standing' &&
  (blockSections.length === 0 || blockSections.flatMap(linesIn).some(({ worked }) => worked === 'both'))

export const adviceFor = ({ advice }: SignalsPack, { moving }: Signal): string =>
  moving ? advice.moving : advice.standing

/** Refuses while any of these steps is outstanding. */
const doneWith =
  (...steps: Outstanding[]): Check<SignalCase<unknown>> =>
  ({ signal, pack }) => {
    const step = outstandingOn(signal).find((one) => steps.includes(one))
    return step ? refuse(phrase(`signal.outstanding.${step}`), [clauseFor(pack, step)]) : null
  }

const stillToDo =
  (toDo: (signal: Signal) => boolean): Check<SignalCase<unknown>> =>
  ({ signal }) =>
    unlessDone(toDo(signal))

const putSignalBack: Rule<SignalCase<PutSignalBack>> = {
  checks: {
    trainNamed: ({ command }) => needed(command.train === '', 'train'),
    // Two cards for one train could say both "held" and "may be altered".
    notAlreadyOpen: ({ position, command: { train } }) =>
      position.signals.some(
        (open) => open.phase !== 'averted' && open.train.toLowerCase() === train.toLowerCase(),
      )
        ? refuse(phrase('refusal.signalOpen', { train }), [], 'train')
        : null,
  },
  facts: ({ position, command }) => [{ ...command, type: 'signalPutBack', signalId: nextEntry(position) }],
}

/** For when there is no time even to name the train. */
const avertAtOnce: Rule<SignalCase<{ type: 'avertAtOnce' }>> = {
  checks: {},
  facts: ({ position }) => {
    const signalId = nextEntry(position)
    return [
      {
        type: 'signalPutBack',
        signalId,
        train: '',
        signals: '',
        state: 'approaching',
        holdsAuthority: false,
        reason: '',
      },
      { type: 'signalAccidentAverted', signalId },
    ]
  },
}

const reportAtAStand: SignalRule<'reportAtAStand'> = {
  checks: { stillMoving: stillToDo(({ moving }) => moving) },
  facts: ({ signal }) => [{ type: 'signalTrainAtAStand', signalId: signal.id }],
}

function memoFor({ position, moment, signal, pack }: SignalCase<unknown>): SignalMemo {
  return {
    kind: 'signal-memo',
    memoSerial: nextMemoSerial(position),
    ...addresseeOf(position, { train: signal.train, engine: '' }, moment.now),
    signals: signal.signals,
    advice: adviceFor(pack, signal),
    handBackAuthority: signal.holdsAuthority,
    follows: followed(pack.cites.memo, pack),
  }
}

const adviseLocoPilot: SignalRule<'adviseLocoPilot', { by: (typeof ADVICE_MEANS)[number] }> = {
  checks: { notYetAcknowledged: stillToDo(({ acknowledged }) => !acknowledged) },
  facts: (subject) => {
    const { signalId, by } = subject.command
    return [{ type: 'signalAdvised', signalId, by, papers: by === 'memo' ? [memoFor(subject)] : [] }]
  },
}

const recordAcknowledgement: SignalRule<'recordAcknowledgement'> = {
  checks: {
    advised: ({ signal, pack: { cites } }) =>
      signal.advice
        ? null
        : refuse(phrase('signal.outstanding.adviseLocoPilot'), [cites.advice, cites.acknowledgement]),
    notYetAcknowledged: stillToDo(({ acknowledged }) => !acknowledged),
  },
  facts: ({ signal }) => [{ type: 'signalAcknowledged', signalId: signal.id }],
}

const withdrawAuthority: SignalRule<'withdrawAuthority'> = {
  checks: {
    holdsOne: ({ signal, pack }) =>
      signal.holdsAuthority ? null : refuse(phrase('refusal.noAuthorityToProceed'), [pack.cites.authority]),
  },
  facts: ({ signal }) => [{ type: 'signalAuthorityWithdrawn', signalId: signal.id }],
}

const alterRoute: SignalRule<'alterRoute'> = {
  checks: {
    atAStand: doneWith('reportAtAStand'),
    acknowledged: doneWith('adviseLocoPilot', 'recordAcknowledgement'),
    authorityTakenBack: doneWith('withdrawAuthority'),
  },
  facts: ({ signal }) => [{ type: 'signalRouteAltered', signalId: signal.id }],
}

const avertAccident: SignalRule<'avertAccident'> = {
  checks: {},
  facts: ({ signal }) => [{ type: 'signalAccidentAverted', signalId: signal.id }],
}

const explainAverting: SignalRule<
  'explainAverting',
  { reason: string; train: string; holdsAuthority: boolean }
> = {
  checks: {
    notYetExplained: stillToDo(({ explained }) => !explained),
    trainNamed: ({ command }) => needed(command.train === '', 'train'),
    explained: ({ command }) => needed(command.reason === '', 'reason'),
  },
  facts: ({ command }) => [{ ...command, type: 'signalAvertingExplained' }],
}

const takeSignalOffAgain: SignalRule<'takeSignalOffAgain', { routeUnchanged: boolean }> = {
  checks: { routeUnchanged: ({ command }) => needed(!command.routeUnchanged, 'routeUnchanged') },
  facts: ({ signal }) => [{ type: 'signalTakenOffAgain', signalId: signal.id }],
}

const MOST_SIGNALS = 50
const ON_THE_LIST = {
  tooMany: 'refusal.tooMany.signals',
  limit: MOST_SIGNALS,
  isFull: ({ position }: Case<unknown>) => position.signals.length >= MOST_SIGNALS,
} as const

const rules = {
  putSignalBack: bounded(putSignalBack, {
    ...ON_THE_LIST,
    danger: ({ command }) => ({ what: `${english('signal.card', { train: command.train })}.` }),
  }),
  avertAtOnce: bounded(avertAtOnce, {
    ...ON_THE_LIST,
    danger: () => ({ what: english('limit.averted') }),
  }),
  reportAtAStand,
  adviseLocoPilot,
  recordAcknowledgement,
  withdrawAuthority,
  alterRoute,
  avertAccident,
  explainAverting,
  takeSignalOffAgain,
}
export type SignalCommand = CommandOf<typeof rules>
export const SIGNAL_RULES: Rules<SignalCommand> = rules
