import type { ReactNode } from 'react'
import { PapersLink } from '../../../../app/shared/PapersLink'
import { PutRightLink } from '../../../../app/shared/PutRightLink'
import { useStation } from '../../../../app/shared/station'
import { Dialog } from '../../../../ui/Dialog'
import { t } from '../../../../ui/words'
import { allSteps } from '../../next-steps'
import { pilotName, type Pilot } from '../../pilot'
import { stepPath } from './step-label'
import { StepLink } from './StepLink'

export function MoreSteps({ pilot, onClose }: { pilot: Pilot; onClose: () => void }): ReactNode {
  const { position } = useStation()
  const papers = new Set([
    ...pilot.legs.map(({ permission }) => permission),
    ...[pilot.cautionOrder, pilot.reception].flatMap((paper) => paper?.entry ?? []),
  ])
  return (
    <Dialog title={pilotName(pilot)} onClose={onClose}>
      <p className="quiet">{t('remark.inCharge', { name: pilot.inCharge.name })}</p>
      <div className="step-list">
        {allSteps(position, pilot).map((step) => (
          <StepLink key={stepPath(pilot, step)} pilot={pilot} step={step} look="listed" />
        ))}
        {[...papers].map((entry) => (
          <PapersLink key={entry} entry={entry} />
        ))}
        <PutRightLink entry={pilot.id} whole look="button listed" />
      </div>
    </Dialog>
  )
}
