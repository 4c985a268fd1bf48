import type { SelectQueryBuilder, Expression } from 'kysely'
import { diaryLineSchema, type DiaryLine } from '../../../kernel/books/diary-line'
import type { Store, Tables } from '../../store/tables'

export interface Found {
  code: string
  name: string
  branch: string
  line: DiaryLine
}

/** A station's entries that have every term, newest first. The first term is walked by the table's key. */
export function entriesFiledUnder(
  store: Store,
  station: string | Expression<string>,
  [first = '', ...rest]: string[],
): SelectQueryBuilder<Tables, 'terms', { entry: number }> {
  return store
    .selectFrom('terms')
    .select('terms.entry')
    .where('terms.station', '=', station)
    .where('terms.term', '=', first)
    .where((row) =>
      row.and(
        rest.map((term) =>
          row.exists(
            row
              .selectFrom('terms as also')
              .select('also.entry')
              .whereRef('also.station', '=', 'terms.station')
              .whereRef('also.entry', '=', 'terms.entry')
              .where('also.term', '=', term),
          ),
        ),
      ),
    )
    .orderBy('terms.entry', 'desc')
}

export async function linesFiledUnder(
  store: Store,
  station: string,
  terms: string[],
  most: number,
  skipped = 0,
): Promise<DiaryLine[]> {
  const rows = await store
    .selectFrom('lines')
    .select('row')
    .where('station', '=', station)
    .where('entry', 'in', entriesFiledUnder(store, station, terms).limit(most).offset(skipped))
    .orderBy('entry', 'desc')
    .execute()
  return rows.map(({ row }) => diaryLineSchema.parse(JSON.parse(row)))
}
