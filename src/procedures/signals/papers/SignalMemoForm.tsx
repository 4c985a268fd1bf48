import type { ReactNode } from 'react'
import { english } from '../../../messages/phrase'
import { OurForm, type OurFormProps } from '../../../print/OurForm'
import { Entry } from '../../../print/Sheet'
import type { SignalMemo } from './memo'

export function SignalMemoForm({ paper, mark }: OurFormProps<SignalMemo>): ReactNode {
  const { signals, advice, handBackAuthority } = paper
  return (
    <OurForm paper={paper} mark={mark} title={english('paper.signalMemo')}>
      {signals && <Entry label={english('paper.signals')}>{signals}</Entry>}
      <p className="note loud">{advice}</p>
      {handBackAuthority && <p className="note">{english('paper.handBackAuthority')}</p>}
    </OurForm>
  )
}
