import type { Desk } from '../../../desk/desk'
import { readPosition } from '../../../journal/dexie/head'
import { PACKS } from '../..'

const noticed = new WeakSet<Desk>()

/**
 * Records the packs if they are not those in the books. Only once for each opening: a tab that still runs the earlier
 * version would otherwise put its own back. If the write fails, the next opening tries again.
 */
export async function noticeUpdate(desk: Desk): Promise<void> {
  if (noticed.has(desk)) return
  noticed.add(desk)
  if ((await readPosition(desk.database)).amendments)
    await desk.submit({ id: crypto.randomUUID(), command: { type: 'recordRules', packs: PACKS } })
}
