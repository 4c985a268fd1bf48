import type { Entered } from '../../kernel/effects'
import type { PuttingRight, Slips } from '../../kernel/put-right/slips'
import type { Step } from '../../kernel/put-right/step'
import { phrase } from '../../messages/phrase'
import type { CautionFact } from './facts'
import { messageInForce } from './message'

function about({ fact, number }: Entered<CautionFact>): Pick<Step, 'matters' | 'name'> {
  return {
    matters: [`caution/${'messageId' in fact ? fact.messageId : number}`],
    name: phrase('cautions.message'),
  }
}

export const SLIPS: Slips<CautionFact> = {
  cautionMessageReceived: {
    is: 'report',
    about,
    within: ({ fact }) => fact.message.on[0]?.blockSectionId,
    values: {
      km: 'message.km',
      remark: 'message.reason',
      name: 'message.imposedBy',
      messageNumber: 'message.number',
      pnReceived: 'message.pn',
    },
  },
  cautionMessageCancelled: { is: 'report', about, values: { name: 'orderedBy', pnReceived: 'pn' } },
}

export const PUTTING_RIGHT: PuttingRight = {
  standing: ({ setup, cautionMessages }) =>
    cautionMessages.map((message) => ({
      key: `caution/${message.id}/${message.km}`,
      text: messageInForce(setup, message),
      toEnd: { word: phrase('word.restriction'), clauses: ['Precaution.7'] },
      onReturn: phrase('warning.cautionMessage'),
    })),
}
