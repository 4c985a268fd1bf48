import { randomUUID } from 'node:crypto'
import type { Store, Tables } from './store/tables'

/** Who acts from the server's own shell. No account can have this name. */
export const COMMAND_LINE = '(command line)'

/** Give it the transaction of the deed itself, so that neither is stored without the other. */
export async function audit(store: Store, deed: Omit<Tables['audit'], 'id'>): Promise<void> {
  await store
    .insertInto('audit')
    .values({ id: randomUUID(), ...deed })
    .execute()
}
