import type { OnBoard } from '../../../app/shared/screens'
import { NO_STATE } from '../../../kernel/position'
import { en } from '../messages/en'
import { InDoubtNotice } from './InDoubtNotice'

export const custody: OnBoard<'custody'> = {
  state: NO_STATE,
  messages: en,
  cards: [{ place: 'doubt', Cards: InDoubtNotice }],
  load: () => import('./routes'),
}
