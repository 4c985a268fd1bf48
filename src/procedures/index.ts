import { kernelFor, type Kernel } from '../kernel/kernel'
import type { Position } from '../kernel/position'
import type { ProcedureList } from '../kernel/procedure'
import { amendments } from './amendments'
import { cautions } from './cautions'
import { communication } from './communication'
import { compare } from './compare'
import { custody } from './custody'
import { device } from './device'
import { duty } from './duty'
import { operatingInCharge } from './operating-in-charge'
import { orders } from './orders'
import { parties } from './parties'
import { pilots } from './pilots'
import { privateNumbers } from './private-numbers'
import { pushBack } from './push-back'
import { putRight } from './put-right'
import { rakes } from './rakes'
import { records } from './records'
import { securing } from './securing'
import { setup } from './setup'
import { signals } from './signals'
import { speeds } from './speeds'
import { stabledLoads } from './stabled-loads'
import { track } from './track'
import { trip } from './trip'

/** Open matters are declared in this order. The duty comes last, since its declaration speaks of all the rest. */
export const PROCEDURES: ProcedureList = {
  setup,
  privateNumbers,
  communication,
  pilots,
  pushBack,
  signals,
  track,
  parties,
  cautions,
  orders,
  rakes,
  securing,
  stabledLoads,
  speeds,
  records,
  putRight,
  compare,
  custody,
  amendments,
  device,
  trip,
  operatingInCharge,
  duty,
}

export const {
  decide,
  entriesFor,
  obstacleTo,
  apply,
  bookLinesFor,
  looksBack,
  recall,
  factSchema,
  everyone,
  helpOn,
  packs: PACKS,
  positionFormat: POSITION_FORMAT,
}: Kernel = kernelFor(PROCEDURES)

export const EMPTY_POSITION: Position = POSITION_FORMAT.empty
