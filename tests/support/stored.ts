import { Desk } from '../../src/desk/desk'
import type { Session, Submission } from '../../src/desk/submission'
import { Database } from '../../src/journal/dexie/database'
import { readPosition } from '../../src/journal/dexie/head'
import { openBooks } from '../../src/journal/dexie/open-books'
import type { Command } from '../../src/kernel/registry'
import { POSITION_FORMAT } from '../../src/procedures'
import type { Section } from '../../src/station/setup'
import { MORNING, opening } from './station'
import 'fake-indexeddb/auto'

export const PIN = '2468'

/** A station behind the real desk, on an IndexedDB in memory. */
export class StoredStation {
  now = MORNING
  database = new Database(`test-${crypto.randomUUID()}`, POSITION_FORMAT)
  readonly session: Session & { staffId: string | null } = {
    staffId: null,
    set: (staffId) => void (this.session.staffId = staffId),
  }

  static async open(sections: Section[]) {
    const station = new StoredStation()
    for (const command of opening(sections)) await station.give(command, { newPin: PIN })
    return station
  }

  get desk() {
    return new Desk(this.database, this.session, () => this.now, 10)
  }

  give(command: Command, more: Partial<Submission> = {}) {
    return this.desk.submit({ id: crypto.randomUUID(), command, ...more })
  }

  position() {
    return readPosition(this.database)
  }

  async restart(format = POSITION_FORMAT) {
    this.database.close()
    this.database = new Database(this.database.name, format)
    return openBooks(this.database, this.now)
  }

  async tables() {
    const tables = this.database.tables.map(async (table) => [table.name, await table.toArray()] as const)
    const all = Object.fromEntries(await Promise.all(tables)) as Record<string, unknown[]>
    // The stamp differs at every write.
    if (all.position) all.position = all.position.map((row) => ({ ...(row as object), stamp: null }))
    return all
  }
}
