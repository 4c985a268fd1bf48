import type { OnBoard } from '../../../app/shared/screens'
import { NO_STATE } from '../../../kernel/position'

export const device: OnBoard<'device'> = {
  state: NO_STATE,

  load: () => import('./routes'),
}
