// A released migration is never changed. Add another.
import { sql, type CreateTableBuilder, type Kysely, type Migration } from 'kysely'

export type Engine = 'sqlite' | 'postgres'

const TYPES = { text: 'text', int: 'integer', time: 'bigint' } as const
/** With `?` it may be null. */
type Column = `${keyof typeof TYPES}${'' | '?'}`

async function createTable(
  store: Kysely<unknown>,
  name: string,
  key: string[],
  columns: Record<string, Column>,
): Promise<void> {
  let table: CreateTableBuilder<string, string> = store.schema.createTable(name)
  for (const [column, kind] of Object.entries(columns)) {
    const type = TYPES[kind.replace('?', '') as keyof typeof TYPES]
    table = table.addColumn(column, type, (one) => (kind.endsWith('?') ? one : one.notNull()))
  }
  await table.addPrimaryKeyConstraint(`${name}_key`, key).execute()
}

async function onlyAddedTo(
  store: Kysely<unknown>,
  engine: Engine,
  table: string,
  same: string,
): Promise<void> {
  const why = `'Rows of ${table} are never changed or deleted'`
  const refuse = `begin select raise(abort, ${why}); end`
  const statements =
    engine === 'sqlite'
      ? [
          `create trigger ${table}_no_update before update on ${table} ${refuse}`,
          `create trigger ${table}_no_delete before delete on ${table} ${refuse}`,
          // `insert or replace` deletes without firing the trigger above.
          `create trigger ${table}_no_replace before insert on ${table} when exists (select 1 from ${table} where ${same}) ${refuse}`,
        ]
      : [
          `create function ${table}_refuse() returns trigger language plpgsql as $$ begin raise exception ${why}; end $$`,
          `create trigger ${table}_kept before update or delete or truncate on ${table} execute function ${table}_refuse()`,
        ]
  for (const statement of statements) await sql.raw(statement).execute(store)
}

async function journals(store: Kysely<unknown>, engine: Engine): Promise<void> {
  await createTable(store, 'settings', ['name'], { name: 'text', value: 'text' })
  await createTable(store, 'stations', ['code'], {
    code: 'text',
    name: 'text',
    branch: 'text?',
    heardAt: 'time?',
    waiting: 'int',
  })
  await createTable(store, 'branches', ['id'], {
    id: 'text',
    station: 'text',
    journal: 'text',
    parent: 'text?',
    shared: 'int',
    last: 'int',
    hash: 'text',
    keeper: 'text',
    signedHeader: 'text?',
    signedEnding: 'text?',
    settled: 'int',
    grewAt: 'time',
  })
  await createTable(store, 'entries', ['branch', 'number'], {
    branch: 'text',
    number: 'int',
    hash: 'text',
    text: 'text',
    receivedAt: 'time',
  })
  await createTable(store, 'audit', ['id'], {
    id: 'text',
    at: 'time',
    who: 'text',
    did: 'text',
    station: 'text?',
    detail: 'text',
  })
  await createTable(store, 'tablets', ['key'], {
    key: 'text',
    station: 'text',
    joining: 'int',
    enrolledAt: 'time',
    heardAt: 'time?',
    revokedAt: 'time?',
  })
  await createTable(store, 'codes', ['digest'], {
    digest: 'text',
    station: 'text',
    purpose: 'text',
    madeBy: 'text',
    expiresAt: 'time',
    usedBy: 'text?',
  })
  await createTable(store, 'attempts', ['bucket'], { bucket: 'text', since: 'time', count: 'int' })
  for (const [table, column] of [
    ['branches', 'station'],
    ['tablets', 'station'],
    ['audit', 'at'],
  ] as const)
    await store.schema.createIndex(`${table}_by_${column}`).on(table).column(column).execute()
  await onlyAddedTo(store, engine, 'entries', 'branch = new.branch and number = new.number')
  await onlyAddedTo(store, engine, 'audit', 'id = new.id')
}

async function views(store: Kysely<unknown>): Promise<void> {
  await createTable(store, 'views', ['station'], {
    station: 'text',
    branch: 'text',
    version: 'text',
    entries: 'int',
    stuckAt: 'int?',
    irregular: 'int',
    glance: 'text',
  })
  await createTable(store, 'checkpoints', ['station', 'entry'], {
    station: 'text',
    entry: 'int',
    lasting: 'int',
    position: 'text',
  })
  await createTable(store, 'lines', ['station', 'entry'], {
    station: 'text',
    entry: 'int',
    day: 'text',
    counted: 'int',
    row: 'text',
  })
  await store.schema.createIndex('lines_by_day').on('lines').columns(['station', 'counted', 'day']).execute()
  await createTable(store, 'terms', ['station', 'term', 'entry'], {
    station: 'text',
    term: 'text',
    entry: 'int',
  })
}

async function office(store: Kysely<unknown>): Promise<void> {
  await createTable(store, 'accounts', ['id'], {
    id: 'text',
    name: 'text',
    plain: 'text',
    role: 'text',
    disabled: 'int',
    password: 'text?',
    links: 'int',
  })
  await store.schema.createIndex('accounts_by_plain').on('accounts').column('plain').unique().execute()
  await createTable(store, 'charges', ['account', 'station'], { account: 'text', station: 'text' })
  await createTable(store, 'links', ['digest'], { digest: 'text', account: 'text?', expiresAt: 'time' })
  await createTable(store, 'signins', ['digest'], {
    digest: 'text',
    account: 'text',
    beganAt: 'time',
    usedAt: 'time',
  })
  await createTable(store, 'seen', ['account', 'station'], {
    account: 'text',
    station: 'text',
    branch: 'text',
    entries: 'int',
    irregular: 'int',
  })
}

export const migrationsFor = (engine: Engine): Record<string, Migration> => ({
  '001-journals': { up: (store: Kysely<unknown>) => journals(store, engine) },
  '002-views': { up: views },
  '003-office': { up: office },
})
