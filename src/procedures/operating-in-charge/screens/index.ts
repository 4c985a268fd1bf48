import type { OnBoard } from '../../../app/shared/screens'
import { STATE } from '../state'

export const operatingInCharge: OnBoard<'operatingInCharge'> = {
  state: STATE,

  isBusy: ({ yard }) => yard.visitors.length > 0,
  load: () => import('./routes'),
}
