import type { ReactNode } from 'react'
import type { Coded, Marked } from '../../../print/Sheet'
import { AuthorityForm } from './AuthorityForm'
import { CautionOrderForm, SpokenCautionsForm } from './CautionOrderForm'
import { PilotInMemoForm, SidingMemoForm, WagonListForm, WorkMemoForm } from './Memos'
import type { SidingPaper } from './paper'

export function PilotPaper({ paper, mark, code }: Marked & Coded & { paper: SidingPaper }): ReactNode {
  switch (paper.kind) {
    case 'authority':
      return <AuthorityForm paper={paper} mark={mark} code={code} />
    case 'work-memo':
      return (
        <>
          <WorkMemoForm paper={paper} mark={mark} code={code} />
          <WagonListForm paper={paper} mark={mark} />
        </>
      )
    case 'caution-order':
      return <CautionOrderForm paper={paper} mark={mark} />
    case 'spoken-cautions':
      return <SpokenCautionsForm paper={paper} mark={mark} />
    case 'pilot-in-memo':
      return <PilotInMemoForm paper={paper} mark={mark} />
    case 'siding-memo':
      return <SidingMemoForm paper={paper} mark={mark} />
  }
}
