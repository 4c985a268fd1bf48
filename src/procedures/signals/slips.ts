import type { Entered } from '../../kernel/effects'
import type { PuttingRight, Slip, Slips, Standing } from '../../kernel/put-right/slips'
import { phrase } from '../../messages/phrase'
import type { SignalFact } from './facts'
import { findSignal, routeOf, stateOfSignal, trainOf, UNOPENED } from './signal'

function step<Of extends SignalFact>(values: Slip<Of>['values'] = {}): Slip<Of> {
  return {
    is: 'report',
    about({ position, fact }: Entered<SignalFact>) {
      const { train } = 'train' in fact ? fact : (findSignal(position, fact.signalId) ?? UNOPENED)
      return { matters: [`signal/${fact.signalId}`], name: train || phrase('signal.noTrain') }
    },
    values,
  }
}

export const SLIPS: Slips<SignalFact> = {
  signalPutBack: step({ train: 'train', signals: 'signals', remark: 'reason' }),
  signalAdvised: step(),
  signalTrainAtAStand: step(),
  signalAcknowledged: step(),
  signalAuthorityWithdrawn: step(),
  signalRouteAltered: step(),
  signalAccidentAverted: step(),
  signalTakenOffAgain: step(),
  signalAvertingExplained: step({ train: 'train', remark: 'reason' }),
}

export const PUTTING_RIGHT: PuttingRight = {
  standing: ({ signals }) =>
    signals.flatMap((signal): Standing[] => {
      const [key, train] = [`signal/${signal.id}`, trainOf(signal)]
      const open: Standing = {
        key,
        text: phrase('declare.signal', { train, state: stateOfSignal(signal) }),
        toEnd: { word: phrase('word.signal', { train }), clauses: ['Precaution.7'] },
      }
      const held = {
        key: `${key}/route`,
        text: phrase('standing.routeHeld', { train }),
        toEnd: open.toEnd,
        onReturn: phrase('warning.routeHeld'),
      }
      return routeOf(signal) === 'held' ? [open, held] : [open]
    }),
}
