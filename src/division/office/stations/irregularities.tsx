import type { ReactNode } from 'react'
import { flagTerm } from '../../../kernel/books/terms'
import type { Store } from '../../store/tables'
import { Form } from '../page/forms'
import { Pages } from '../page/Pages'
import { Section } from '../page/parts'
import { figure } from '../page/words'
import { atStationPage } from '../paths'
import { linesFiledUnder, type Found } from '../reading/found'
import { FoundLines } from '../reading/FoundLines'
import type { Standing } from './standing'

const A_PAGE = 20

/** One more than a page, if there is another. */
export async function irregularitiesOf(store: Store, standing: Standing, page: number): Promise<Found[]> {
  const { code, name, branch, read } = standing
  if (branch === null || read === 0) return []
  const lines = await linesFiledUnder(store, code, [flagTerm('irregular')], A_PAGE + 1, (page - 1) * A_PAGE)
  return lines.map((line) => ({ code, name, branch, line }))
}

export function Irregularities({
  standing,
  found,
  page,
}: {
  standing: Standing
  found: Found[]
  page: number
}): ReactNode {
  const { code, branch, read, irregular, unseen, seenUpTo } = standing
  return (
    <Section title="Irregularities">
      <div className="spread">
        <p>
          {irregular === 0
            ? 'None in the entries read.'
            : `${figure(irregular)} in all, and ${unseen > 0 ? figure(unseen) : 'none'} new to you.`}
        </p>
        {unseen > 0 && (
          <Form
            action={atStationPage(code, '/seen')}
            values={{ branch: branch ?? '', entries: read, irregular }}
          >
            <button className="button">Mark {unseen > 1 && `all ${figure(unseen)} `}as seen</button>
          </Form>
        )}
      </div>
      <FoundLines
        caption="Irregularities, newest first"
        found={found.slice(0, A_PAGE)}
        newAfter={unseen > 0 ? seenUpTo : undefined}
      />
      <Pages
        page={page}
        hasMore={found.length > A_PAGE}
        to={(other) => atStationPage(code, '', { page: other })}
      />
    </Section>
  )
}
