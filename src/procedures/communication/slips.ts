import type { Entered } from '../../kernel/effects'
import type { PuttingRight, Slips } from '../../kernel/put-right/slips'
import type { Step } from '../../kernel/put-right/step'
import { phrase } from '../../messages/phrase'
import { lineName } from '../../station/lines'
import type { CommunicationFact } from './facts'

const about = ({
  position,
  fact: { lineId },
}: Entered<CommunicationFact>): Pick<Step, 'matters' | 'name'> => ({
  matters: [`communication/${lineId}`],
  name: lineName(position.setup, lineId),
})

export const SLIPS: Slips<CommunicationFact> = {
  communicationFailed: { is: 'report', about, values: { remark: 'note' } },
  communicationRestored: { is: 'report', about, values: {} },
}

export const PUTTING_RIGHT: PuttingRight = {
  standing: ({ setup, failures }) =>
    Object.keys(failures).map((id) => {
      const line = lineName(setup, id)
      return {
        key: `failure/${id}`,
        text: phrase('standing.failure', { line }),
        toEnd: { word: phrase('word.failure', { line }), clauses: ['XVII.B.6.i'] },
        onReturn: phrase('warning.failure'),
      }
    }),
}
