import type { OnBoard } from '../../../app/shared/screens'
import { en } from '../messages/en'
import { STATE } from '../state'
import { HandoverNotice } from './HandoverNotice'

export const duty: OnBoard<'duty'> = {
  state: STATE,
  messages: en,
  cards: [{ place: 'duty', Cards: HandoverNotice }],
  load: () => import('./routes'),
}
