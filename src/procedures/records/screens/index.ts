import type { OnBoard } from '../../../app/shared/screens'
import { STATE } from '../state'

export const records: OnBoard<'records'> = {
  state: STATE,

  load: () => import('./routes'),
}
