import type { Instant } from '../../station/time'
import type { DiaryLine } from './diary-line'

/** What the books have of the Loco Pilot's acknowledgement. It is no part of a stored paper, so a name can be put right. */
export interface Receipt {
  name?: string
  signed?: { signature: string; at: Instant }
}

/** For the papers of one entry, from its line and the unstruck lines about it. */
export function receiptFor(entry: number, { lines, later }: Record<'lines' | 'later', DiaryLine[]>): Receipt {
  const named = lines.find((line) => line.entry === entry)?.locoPilot
  const { signed, at = 0 } = later.findLast((line) => line.about === entry && line.signed) ?? {}
  if (!signed) return { name: named }
  return { name: signed.name || named, signed: { signature: signed.signature, at } }
}
