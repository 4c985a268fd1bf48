import type { OnBoard } from '../../../app/shared/screens'
import { en } from '../messages/en'
import { STATE } from '../state'
import { InDoubtNotice } from './InDoubtNotice'

export const custody: OnBoard<'custody'> = {
  state: STATE,
  messages: en,
  cards: [{ place: 'doubt', Cards: InDoubtNotice }],
  load: () => import('./routes'),
}
