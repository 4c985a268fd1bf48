import type { ReactNode } from 'react'
import { useStation } from '../../../app/shared/station'
import { t } from '../../../ui/words'
import { mustNotLeave, nextLeg } from '../legs'
import { nextSteps } from '../next-steps'
import { LeftButton } from './board/NextSteps'

/** A pilot often leaves as its authority is handed over, so that can be recorded without going back to the board. */
export function AfterPapers({ entry }: { entry: number }): ReactNode {
  const { position } = useStation()
  const pilot = position.pilots.find((one) => nextLeg(one)?.permission === entry && !mustNotLeave(one))
  const [step] = pilot?.phase === 'authorised' ? nextSteps(position, pilot) : []
  return (
    pilot &&
    step?.name === 'depart' && (
      <div className="card board-row after-papers screen-only">
        <p>{t('depart.withPapers')}</p>
        <LeftButton pilot={pilot} step={step} next="/" />
      </div>
    )
  )
}
