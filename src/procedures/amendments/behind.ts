import type { Position } from '../../kernel/position'
import { staffWith, type Staff } from '../../station/setup'
import type { Behind } from './state'

/** Where an SM has read up to, if there is anything to sign for. */
export const behindOf = ({ amendments }: Position, staffId: string | null | undefined): Behind | undefined =>
  amendments?.behind.find(({ staffIds }) => staffIds.some((id) => id === staffId))

export const yetToSign = (position: Position): Staff[] =>
  staffWith(position.setup, 'sm').filter(({ id }) => behindOf(position, id))
