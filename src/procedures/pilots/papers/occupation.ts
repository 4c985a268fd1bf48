import type { Consulting } from '../../../kernel/rule'
import { inEnglish } from '../../../messages/phrase'
import type { PilotInMemo } from './paper'

/** What a pilot-in memo says of its line. With a load stabled there it is occupied, whatever was answered. */
export function occupationOf({
  position,
  everyone,
  command,
}: Consulting<{ line: string; lineOccupied: boolean | null }>): Pick<
  PilotInMemo,
  'lineOccupied' | 'stabled'
> {
  const stabled = everyone.stabledOn(position, command.line).map((load) => inEnglish(load))
  return stabled.length > 0
    ? { lineOccupied: true, stabled }
    : { lineOccupied: command.lineOccupied === true }
}
