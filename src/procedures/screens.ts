import type { OnBoard } from '../app/shared/screens'
import type { ProcedureName } from '../kernel/registry'
import { addToCatalogue } from '../messages/catalogue'
import { amendments } from './amendments/screens'
import { cautions } from './cautions/screens'
import { communication } from './communication/screens'
import { compare } from './compare/screens'
import { custody } from './custody/screens'
import { device } from './device/screens'
import { duty } from './duty/screens'
import { operatingInCharge } from './operating-in-charge/screens'
import { orders } from './orders/screens'
import { parties } from './parties/screens'
import { pilots } from './pilots/screens'
import { privateNumbers } from './private-numbers/screens'
import { pushBack } from './push-back/screens'
import { putRight } from './put-right/screens'
import { rakes } from './rakes/screens'
import { records } from './records/screens'
import { securing } from './securing/screens'
import { setup } from './setup/screens'
import { signals } from './signals/screens'
import { speeds } from './speeds/screens'
import { stabledLoads } from './stabled-loads/screens'
import { track } from './track/screens'
import { trip } from './trip/screens'

/** The board's links come in this order. It loads before the board shows, and so holds no rule but the pilots'. */
export const SCREENS: { [Name in ProcedureName]: OnBoard<Name> } = {
  pushBack,
  signals,
  track,
  communication,
  rakes,
  parties,
  securing,
  stabledLoads,
  compare,
  pilots,
  orders,
  cautions,
  speeds,
  setup,
  privateNumbers,
  records,
  putRight,
  custody,
  duty,
  amendments,
  device,
  trip,
  operatingInCharge,
}

export const ON_BOARD: readonly OnBoard<ProcedureName>[] = Object.values(SCREENS)

addToCatalogue(ON_BOARD.map(({ messages }) => messages))
