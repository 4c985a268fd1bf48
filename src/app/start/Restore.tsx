import type { ReactNode } from 'react'
import { siftFiles } from '../../journal/format/choose'
import { t } from '../../ui/words'
import { useJob } from '../shared/job'
import { FileFindings } from '../verify/FileFindings'
import { ChooseBackup } from './ChooseBackup'
import { check, type Found, type RestoreProps } from './found'
import { Restoring } from './Restoring'

export function Restore({ onRestored }: RestoreProps): ReactNode {
  const work = useJob<Found>()
  return (
    <Restoring work={work} onRestored={onRestored}>
      {(comparison, inTheWay) => (
        <ChooseBackup
          title={t('restore.title')}
          lead={t('restore.lead')}
          work={work}
          sift={siftFiles}
          take={check}
        >
          {work.result && <FileFindings of={work.result.verdict} beside={comparison} />}
          {inTheWay}
        </ChooseBackup>
      )}
    </Restoring>
  )
}
