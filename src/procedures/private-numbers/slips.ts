import { byItself, type Slips } from '../../kernel/put-right/slips'
import { phrase } from '../../messages/phrase'
import type { PnFact } from './facts'

export const SLIPS: Slips<PnFact> = {
  pnSheetRecorded: {
    is: 'report',
    about: () => ({ matters: ['sheets'], name: phrase('value.sheet') }),
    values: { sheet: 'sheet' },
  },
  pnCancelled: byItself(phrase('putRight.cancelledPn'), { pnGiven: 'pn', remark: 'reason' }),
  pnPassed: byItself(phrase('pnPassed.name'), {
    pnGiven: 'pnGiven',
    pnReceived: 'pnReceived',
    name: 'party',
    train: 'train',
    remark: 'remark',
  }),
}
