import type { ReactNode } from 'react'
import { AuthorityForm, type Coded } from '../procedures/pilots/papers/AuthorityForm'
import { CautionOrderForm, SpokenCautionsForm } from '../procedures/pilots/papers/CautionOrderForm'
import {
  PilotInMemoForm,
  SidingMemoForm,
  WagonListForm,
  WorkMemoForm,
} from '../procedures/pilots/papers/Memos'
import type { Paper } from '../procedures/pilots/papers/paper'
import { PushBackOrderForm, SignalMemoForm, SpeedOrderForm, TrackOrderForm } from './MainLineForms'
import type { Marked } from './Sheet'

export function PaperPage({ paper, mark, code }: Marked & Coded & { paper: Paper }): ReactNode {
  switch (paper.kind) {
    case 'authority':
      return <AuthorityForm paper={paper} mark={mark} code={code} />
    case 'work-memo':
      return (
        <>
          <WorkMemoForm paper={paper} mark={mark} />
          <WagonListForm paper={paper} mark={mark} />
        </>
      )
    case 'caution-order':
      return <CautionOrderForm paper={paper} mark={mark} />
    case 'spoken-cautions':
      return <SpokenCautionsForm paper={paper} mark={mark} />
    case 'pilot-in-memo':
      return <PilotInMemoForm paper={paper} mark={mark} />
    case 'track-caution-order':
      return <TrackOrderForm paper={paper} mark={mark} />
    case 'push-back-order':
      return <PushBackOrderForm paper={paper} mark={mark} />
    case 'signal-memo':
      return <SignalMemoForm paper={paper} mark={mark} />
    case 'speed-caution-order':
      return <SpeedOrderForm paper={paper} mark={mark} />
    case 'siding-memo':
      return <SidingMemoForm paper={paper} mark={mark} />
  }
}
