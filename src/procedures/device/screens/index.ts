import type { OnBoard } from '../../../app/shared/screens'
import { STATE } from '../state'

export const device: OnBoard<'device'> = {
  state: STATE,

  load: () => import('./routes'),
}
