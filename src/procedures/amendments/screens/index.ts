import type { OnBoard } from '../../../app/shared/screens'
import { later } from '../../../ui/later'
import { STATE } from '../state'

export const amendments: OnBoard<'amendments'> = {
  state: STATE,
  cards: [
    {
      place: 'duty',
      shown: ({ amendments }) => Boolean(amendments?.behind.length),
      Cards: later(async () => (await import('./cards')).ToSignNotice),
    },
  ],
  load: () => import('./routes'),
}
