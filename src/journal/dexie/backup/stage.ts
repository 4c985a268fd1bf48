import { phrase } from '../../../messages/phrase'
import { Refused } from '../../format/refused'
import type { Shelf } from '../bookkeeper'
import type { Database } from '../database'
import { keepHead, readHead, type Head } from '../head'
import { discardStaged } from '../staged'

/** Enough for the browser to store one batch while the page works on the next. A batch takes two. */
const MOST_UNDER_WAY = 4

/**
 * A file cannot be read inside a transaction, so a restore puts its entries past the head, under an id that the head
 * holds. Until a last transaction moves the head, all of it can be taken back, and the tablet holds what it held before.
 */
export class Stage implements Shelf {
  private readonly underWay: Promise<unknown>[] = []

  constructor(
    private readonly database: Database,
    readonly id: string = crypto.randomUUID(),
  ) {}

  /** Takes back what an earlier restore left, and gives the head that this one goes on from. */
  open(): Promise<Head> {
    const { database } = this
    return database.transaction('rw', database.tables, async () => {
      const settled = await discardStaged(database, await readHead(database))
      await keepHead(database, { ...settled, staging: this.id })
      return settled
    })
  }

  /** Work at the desk, a start or another restore takes the stage away. */
  async isHeld(): Promise<boolean> {
    return (await readHead(this.database)).staging === this.id
  }

  /** One transaction, which stores nothing if the stage has been lost. */
  commit(work: () => Promise<unknown>): Promise<void> {
    return this.inTransaction(async () => {
      await this.insist()
      await work()
    })
  }

  /** Resolves once there is room for more. A failure is thrown by a later call, or by `stored`. */
  async put(write: () => Promise<unknown>): Promise<void> {
    const writing = this.inTransaction(() => Promise.all([this.insist(), write()]))
    writing.catch(() => undefined)
    if (this.underWay.push(writing) > MOST_UNDER_WAY) await this.underWay.shift()
  }

  /** Resolves when what has been put up to now is stored. */
  storedSoFar(): Promise<unknown> {
    return Promise.all(this.underWay)
  }

  async stored(): Promise<void> {
    await Promise.all(this.underWay.splice(0))
  }

  /** If even this fails, the next start does it. */
  async discard(): Promise<void> {
    await Promise.allSettled(this.underWay.splice(0))
    const { database } = this
    await this.commit(async () => discardStaged(database, await readHead(database))).catch(() => undefined)
  }

  private async insist(): Promise<void> {
    if (!(await this.isHeld())) throw new Refused(phrase('restore.interrupted'))
  }

  private async inTransaction(work: () => Promise<unknown>): Promise<void> {
    await this.database.transaction('rw', this.database.tables, work)
  }
}
