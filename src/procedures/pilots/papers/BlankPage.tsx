import type { ReactNode } from 'react'
import { english } from '../../../messages/phrase'
import { LEDGER_HEADS } from '../../../print/ledger-heads'
import { TableHead } from '../../../print/TableHead'
import { Entry, Sheet } from '../../../print/Sheet'
import { FORM_IDS, type FormId } from '../../../rulebook/schema'
import { sidingsPack } from '../../../rulebook/sidings'
import { blankForm } from './authority'
import { AuthorityForm } from './AuthorityForm'
import { CautionOrderForm } from './CautionOrderForm'
import { PilotInMemoForm, SidingMemoForm, WorkMemoForm } from './Memos'

const OURS = [
  'work-memo',
  'caution-order',
  'pilot-in-memo',
  'siding-memo',
  'onePilot',
  'multiple',
  'ledger',
] as const
export type Blank = FormId | (typeof OURS)[number]
export const BLANKS: readonly Blank[] = [...FORM_IDS, ...OURS]

export const BOOK_PAGES: readonly Blank[] = ['onePilot', 'multiple', 'ledger']

const ROWS = 14

function BookPage({
  title,
  heads,
  station,
  label,
}: {
  title: string
  heads: readonly string[]
  station: string
  label: string
}): ReactNode {
  return (
    <Sheet section={station}>
      <h2>{title}</h2>
      <div className="spread">
        <Entry label={label} />
        <Entry label={english('form.fixed.date')} size="short" />
      </div>
      <table className="book">
        <TableHead heads={heads} />
        <tbody>
          {Array.from({ length: ROWS }, (_, row) => (
            <tr key={row} className="empty">
              {heads.map((head) => (
                <td key={head} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Sheet>
  )
}

/** Stock for the day the tablet fails. */
export function BlankPage({ blank, station }: { blank: Blank; station: string }): ReactNode {
  switch (blank) {
    case 'work-memo':
      return <WorkMemoForm paper={{ station, duties: sidingsPack().duties.always }} />
    case 'caution-order':
      return <CautionOrderForm paper={{ station }} />
    case 'pilot-in-memo':
      return <PilotInMemoForm paper={{ station }} />
    case 'siding-memo':
      return <SidingMemoForm paper={{ text: sidingsPack().sidingMemo }} />
    case 'onePilot':
    case 'multiple':
      return (
        <BookPage
          title={english('register.title')}
          heads={sidingsPack().registerHeads[blank]}
          station={station}
          label={english('paper.section', { section: '' })}
        />
      )
    case 'ledger':
      return (
        <BookPage
          title={english('ledger.title')}
          heads={LEDGER_HEADS.map((head) => english(head))}
          station={station}
          label={english('field.sheet')}
        />
      )
    default:
      return <AuthorityForm paper={blankForm(blank)} />
  }
}
