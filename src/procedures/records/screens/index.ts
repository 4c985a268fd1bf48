import type { OnBoard } from '../../../app/shared/screens'
import { NO_STATE } from '../../../kernel/position'

export const records: OnBoard<'records'> = {
  state: NO_STATE,

  load: () => import('./routes'),
}
