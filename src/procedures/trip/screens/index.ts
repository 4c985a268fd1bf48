import type { OnBoard } from '../../../app/shared/screens'
import { STATE } from '../state'

export const trip: OnBoard<'trip'> = {
  state: STATE,

  isBusy: ({ working }) => working !== null && working.phase !== 'closed',
  load: () => import('./routes'),
}
