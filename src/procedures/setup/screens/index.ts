import type { OnBoard } from '../../../app/shared/screens'
import { STATE } from '../state'

export const setup: OnBoard<'setup'> = {
  state: STATE,

  load: () => import('./routes'),
}
